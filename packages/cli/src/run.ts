import { CommanderError } from 'commander';
import { COMMANDS } from './commands';
import { printError } from './print-error';
import { createProgram } from './program';
import { respell } from './spellings';
import { EXIT } from './terminal';

/** Runs the command line on `args`, and sets `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  const [name = ''] = args;
  const program = await createProgram(Object.hasOwn(COMMANDS, name) ? [name] : undefined);
  const command = program.commands.find((candidate) => candidate.name() === name);
  try {
    await program.parseAsync(command ? respell(args, command) : args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) printError(error, command?.opts() ?? {});
    else if (error.exitCode !== 0) process.exitCode = EXIT.usage;
  }
}
