import { Command } from 'commander';
import { version } from '../package.json';
import { COMMANDS } from './commands';
import { EXAMPLES, examplesHelp, FIRST_STEPS } from './output/examples-help';
import { write } from './output/terminal';

/** The command line, with every command or only those named, since each costs time to load. */
export async function createProgram(names = Object.keys(COMMANDS)): Promise<Command> {
  const program = new Command('huewright')
    .description('Check, mend and make chart colours that colour-blind readers can tell apart.')
    .version(version)
    .configureOutput({
      writeOut: (text) => write('stdout', text),
      writeErr: (text) => write('stderr', text),
    })
    .showHelpAfterError('Add --help to see what it takes.')
    .addHelpText('after', () => examplesHelp(FIRST_STEPS))
    .enablePositionalOptions()
    .exitOverride();
  for (const name of names) {
    const { default: define } = await COMMANDS[name]!();
    const command = program.command(name);
    define(command);
    command.addHelpText('after', () => examplesHelp(EXAMPLES[name]!, name));
    if (!command.options.some(({ long }) => long === '--nerd'))
      command.option('--nerd', 'show stack traces');
  }
  return program;
}
