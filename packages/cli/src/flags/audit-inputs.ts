// `check`, `fix` and `preview` take the same inputs: a list of colours, or what the build reads.
import { existsSync, fstatSync } from 'node:fs';
import { loadSource, readTokens, type Config } from '@huewright/build';
import { parseColour, type ListedColour } from '@huewright/colour';
import { escapeForTerminal } from '@huewright/diagnostics';
import type { PaletteType } from '@huewright/tokens';
import { InvalidArgumentError, type Command } from 'commander';
import { printDiagnostics } from '../output/terminal';
import {
  coloursIn,
  coloursInArgument,
  parseColoursFlag,
  standardInput,
  STDIN,
  typeFlag,
} from './colour-flags';
import { addReaderFlags } from './format-flags';
import { addInputFlags, configToRead, type InputFlags } from './input-flags';
import { isListFile, listReader, type ColourList } from './list-reader';

export interface AuditInputFlags extends InputFlags {
  colours?: string[];
  type?: PaletteType;
  chart?: string[];
  background?: string;
}

export type AuditInputs =
  | { list: ColourList; file?: string; project?: Config; config?: undefined }
  | { list?: undefined; file?: undefined; project?: undefined; config: Config };

const LINK = /^https?:\/\//i;
const ENDS_AS_A_FILE = /\.[a-z]\w*$/i;
/** A `#`, a comma, a function, or bare hex with a digit in it, which "facade" has not. */
const SIGN_OF_COLOURS = /[#,(]|^(?=[a-f]*\d)[\da-f]{6}(?:$|[\s-])|^\d+\s+\d+\s+\d+/i;

/** Whether arguments are colours, rather than files or the names of palettes. */
function areColours(args: readonly string[]): boolean {
  const isFile = (arg: string): boolean =>
    existsSync(arg) || (ENDS_AS_A_FILE.test(arg) && !LINK.test(arg));
  const hasSign = (text: string): boolean => LINK.test(text) || SIGN_OF_COLOURS.test(text);
  return !args.some(isFile) && [...args, args.join(' ')].some(hasSign);
}

/** The colours that a command's arguments hold, or that `-` pipes in. Nothing where they name inputs. */
function coloursInArguments(command: Command, args: readonly string[]): ListedColour[] | undefined {
  if (args.length > 1 && args.includes(STDIN))
    command.error('error: "-" reads colours from stdin, and goes with no other input.');
  if (args[0] !== STDIN && !areColours(args)) return undefined;
  try {
    return coloursInArgument(args.join(' '));
  } catch (error) {
    if (error instanceof InvalidArgumentError) command.error(`error: ${error.message}`);
    throw error;
  }
}

/** The colours in a sheet or a text file, if that is all that the arguments name. */
async function coloursInListFile(
  [path, another]: readonly string[],
  config: Config,
): Promise<ListedColour[] | undefined> {
  if (!isListFile(path) || another !== undefined || !existsSync(path)) return undefined;
  // A plugin may read sheets as tokens.
  if (config.plugins?.length) {
    const { diagnostics } = await readTokens(path, config);
    if (!diagnostics.some(({ code }) => code === 'unknown-input')) return undefined;
  }
  return coloursIn(loadSource(path, (diagnostic) => printDiagnostics([diagnostic])));
}

/** The colours that are piped in, if any are, for a command that has been given nothing else. */
function pipedColours(): ListedColour[] | undefined {
  if (fstatSync(0).isCharacterDevice()) return undefined;
  const source = standardInput();
  return source.text.trim() === '' ? undefined : coloursIn(source);
}

export function addAuditInputs(command: Command): void {
  command
    .argument(
      '[inputs...]',
      "pictures, token files, palette names, colours, or - for colours on stdin (default: the config's)",
    )
    .option(
      '--colours <colours>',
      "a list, as in '#0a52bf,#d6451b', or - for stdin",
      parseColoursFlag,
    )
    .option(
      '--chart <tokens>',
      "the tokens of one chart palette, as in 'viz-*' or up,down",
      (names, earlier: string[] = []) => [...earlier, names],
    )
    .option(
      '--background <colour>',
      "the page, as a colour or a token (default: the file's, else white)",
    )
    .addOption(typeFlag());
  addInputFlags(command);
  addReaderFlags(command);
}

function checkList(command: Command, list: ColourList): { list: ColourList } {
  const { type = 'categorical', background, chart } = command.opts<AuditInputFlags>();
  if (chart) command.error('error: --chart goes with files, not colours.');
  if (background !== undefined && !parseColour(background))
    command.error(
      `error: --background "${escapeForTerminal(background)}" is not a colour. Use hex, as in '#0a52bf', or any CSS colour.`,
    );
  if (type !== 'categorical' && list.length < 2)
    command.error(`error: a ${type} palette needs two colours or more.`);
  return { list };
}

/**
 * What a command has been given: one list of colours, or a config that names its inputs. With
 * neither, it takes what is piped in, and else stops with `whenEmpty`. A command that gives no such
 * message has a default input, and so must not wait on stdin.
 */
export async function auditInputs(
  command: Command,
  args: string[],
  whenEmpty?: string,
): Promise<AuditInputs> {
  const flags = command.opts<AuditInputFlags>();
  if (flags.colours && args.length > 0)
    command.error('error: give a file or --colours, not both. A list goes in one pair of quotes.');
  const typed = flags.colours?.map((colour) => ({ colour })) ?? coloursInArguments(command, args);
  if (typed) return checkList(command, typed);

  const config = await configToRead(command, args);
  const listed = await coloursInListFile(args, config);
  if (listed) return { ...checkList(command, listed), file: args[0], project: config };
  if (whenEmpty !== undefined && !config.inputs?.length)
    return checkList(command, pipedColours() ?? command.error(`error: ${whenEmpty}`));
  const named = flags.chart?.map((tokens) => ({ tokens, type: flags.type })) ?? [];
  const charts = [...(config.charts ?? []), ...named];
  const lists = config.inputs?.some(isListFile) ? [listReader(coloursIn)] : [];
  const plugins = [...(config.plugins ?? []), ...lists];
  const background = flags.background ?? config.background;
  return { config: { ...config, charts, plugins, background } };
}
