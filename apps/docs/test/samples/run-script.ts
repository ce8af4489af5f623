import { findInterpreter, runScriptWith } from '#support/programs';
import { basename, dirname } from 'node:path';

/** Runs a Python or R sample. Returns nothing on a machine that lacks the language, unless under CI. */
export function runScript(language, path) {
  const command = findInterpreter(language);
  if (!command && process.env.CI) return { problem: `CI needs ${language} to run this sample.` };
  if (!command) return void process.stderr.write(`Skipping a sample: no ${language} was found.\n`);
  try {
    return { output: runScriptWith(command, dirname(path), basename(path)) };
  } catch ({ message }) {
    return { problem: `The sample failed:\n${message}` };
  }
}
