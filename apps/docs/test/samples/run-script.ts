import { findInterpreter, runScriptWith } from '#support/programs';
import { basename, dirname } from 'node:path';

// Looking for one starts it, which costs as much as a sample does.
const interpreters = new Map();

/** Runs a Python or R sample. Returns nothing on a machine that lacks the language, unless under CI. */
export function runScript(language, path) {
  if (!interpreters.has(language)) interpreters.set(language, findInterpreter(language));
  const command = interpreters.get(language);
  if (!command && process.env.CI) return { problem: `CI needs ${language} to run this sample.` };
  if (!command) return void process.stderr.write(`Skipping a sample: no ${language} was found.\n`);
  try {
    return { output: runScriptWith(command, dirname(path), basename(path)) };
  } catch ({ message }) {
    return { problem: `The sample failed:\n${message}` };
  }
}
