import { loadStandardInput } from '@huewright/build';
import { parseColour, readColourList, type ListedColour } from '@huewright/colour';
import {
  DiagnosticError,
  escapeForTerminal,
  hasErrors,
  locateLine,
  type Diagnostic,
  type Source,
} from '@huewright/diagnostics';
import { PALETTE_TYPES, toPaletteType } from '@huewright/tokens';
import { InvalidArgumentError, Option } from 'commander';
import { printDiagnostics } from '../output/terminal';

/** In place of a list, it stands for whatever is piped in. */
export const STDIN = '-';

/** Parses a flag that holds one colour. */
export function parseColourFlag(text: string): string {
  if (parseColour(text)) return text;
  throw new InvalidArgumentError(
    `"${escapeForTerminal(text)}" is not a colour. Use hex, as in '#0a52bf', or any CSS colour.`,
  );
}

/** The colours in a file, or in what was piped in. Throws a located `DiagnosticError`. */
export function coloursIn(source: Source): ListedColour[] {
  const { colours, problems } = readColourList(source.text);
  const diagnostics = problems.map(({ severity, code, message, line, column }): Diagnostic => ({
    severity,
    code,
    message,
    ...locateLine(source, line, column),
  }));
  if (colours.length === 0 && !hasErrors(diagnostics))
    diagnostics.push({
      severity: 'error',
      code: 'empty-file',
      message: 'This holds no colours.',
      file: source.path,
    });
  if (hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);
  printDiagnostics(diagnostics);
  return colours;
}

export const standardInput = (): Source =>
  loadStandardInput((diagnostic) => printDiagnostics([diagnostic]));

/** The colours in an argument. A mistake in it is wrong usage. */
export function coloursInArgument(text: string): ListedColour[] {
  if (text === STDIN) return coloursIn(standardInput());
  const { colours, problems } = readColourList(text);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0)
    throw new InvalidArgumentError(
      errors.map(({ message }) => escapeForTerminal(message)).join('\n'),
    );
  if (colours.length === 0)
    throw new InvalidArgumentError("Give colours in quotes, as in '#0a52bf,#d6451b'.");
  printDiagnostics(problems.map(({ severity, code, message }) => ({ severity, code, message })));
  return colours;
}

/** Parses a flag that holds a list of colours, and adds to those of the same flag given earlier. */
export const parseColoursFlag = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...coloursInArgument(text).map(({ colour }) => colour),
];

export const typeFlag = (): Option =>
  new Option('--type <type>', 'the kind of palette (default: categorical)')
    .choices(PALETTE_TYPES)
    .argParser((text) => {
      const type = toPaletteType(text);
      if (!type) throw new InvalidArgumentError(`Allowed choices are ${PALETTE_TYPES.join(', ')}.`);
      return type;
    });
