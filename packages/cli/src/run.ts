import { CommanderError, type Command } from 'commander';
import { COMMANDS } from './commands';
import { printError } from './output/print-error';
import { createProgram } from './program';
import { respell } from './flags/spellings';
import { EXIT, note } from './output/terminal';

/** Whether the config's plugins could have a say: in the help, or in a flag that is unknown so far. */
function mayNeedPlugins(command: Command, args: readonly string[]): boolean {
  const known = command.options.map(({ long }) => long);
  const isUnknown = (arg: string): boolean =>
    arg === '-h' || (arg.startsWith('--') && !known.includes(arg.split('=')[0]));
  return ['build', 'check', 'fix', 'preview'].includes(command.name()) && args.some(isUnknown);
}

/** Runs the command line on `args`, and sets `process.exitCode`. */
export async function run(args: readonly string[]): Promise<void> {
  const [name = ''] = args;
  if (name === 'audit') {
    note('error: the audit is part of "huewright check". Try: huewright check \'#0a52bf,#d6451b\'');
    process.exitCode = EXIT.usage;
    return;
  }
  const program = await createProgram(Object.hasOwn(COMMANDS, name) ? [name] : undefined);
  const command = program.commands.find((candidate) => candidate.name() === name);
  const report = (error: unknown): void => printError(error, command?.opts() ?? {});
  // Node exits with 0 when all that is left is a promise that nothing will settle.
  const reportStall = (): void =>
    report(new Error('A plugin returned a promise that never settled.'));
  process.once('beforeExit', reportStall);
  try {
    if (command && mayNeedPlugins(command, respell(args, command)))
      await (await import('./flags/plugin-flags')).addPluginFlags(command, args);
    await program.parseAsync(command ? respell(args, command) : args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) report(error);
    else if (error.exitCode !== 0) process.exitCode = EXIT.usage;
  } finally {
    process.off('beforeExit', reportStall);
  }
}
