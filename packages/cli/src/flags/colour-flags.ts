import { parseColour } from '@huewright/colour';
import { escapeForTerminal } from '@huewright/diagnostics';
import { InvalidArgumentError } from 'commander';

// A function such as rgb(0, 0, 0) is one item. Quotes and brackets come with a pasted array.
const ITEM = /[^\s,;()[\]'"]*\([^)]*\)?|[^\s,;([\]'"]+/g;

/** Parses a flag that holds one colour. */
export function parseColourFlag(text: string): string {
  if (parseColour(text)) return text;
  throw new InvalidArgumentError(
    `"${escapeForTerminal(text)}" is not a colour. Use hex, as in '#0a52bf', or any CSS colour.`,
  );
}

/** Parses a flag that holds a list of colours, and adds to those of the same flag given earlier. */
export function parseColoursFlag(text: string, earlier: string[] = []): string[] {
  const items = text.match(ITEM);
  if (!items) throw new InvalidArgumentError("Give colours in quotes, as in '#0a52bf,#d6451b'.");
  return [...earlier, ...items.map(parseColourFlag)];
}
