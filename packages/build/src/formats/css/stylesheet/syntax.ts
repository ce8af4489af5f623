import { DiagnosticError, locateLine, type Location, type Source } from '@huewright/diagnostics';
import { CssSyntaxError, parse, type Declaration, type Node, type Root } from 'postcss';

export function parseCss(source: Source): Root {
  try {
    return parse(source.text, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const place = locateLine(source, error.line ?? 1, error.column);
    const message = `This is not valid CSS: ${error.reason}.`;
    throw new DiagnosticError([{ severity: 'error', code: 'invalid-css', message, ...place }]);
  }
}

export function placeOf(source: Source, node: Node): Location {
  const { line = 1, column = 1 } = node.source?.start ?? {};
  return locateLine(source, line, column);
}

export const unescape = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, character) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );

/** Text on one line, without comments. */
export const tidy = (text: string): string =>
  text
    .replace(/\/\*[^]*?\*\//g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

/** The name, without `--`, and the value of a custom property. */
export function readCustomProperty(node: Declaration): { name: string; value: string } | undefined {
  if (!/^--./.test(node.prop)) return undefined;
  return { name: unescape(node.prop.slice(2)), value: tidy(node.value) };
}

// These properties go through the cascade with the variables, under names that none can have.
export const COLOUR_SCHEME = '';
export const PAINTS = { text: ' text', background: ' background' };

export const isPaint = ({ name }: { name: string }): boolean => name.startsWith(' ');

export function readPageProperty(node: Declaration): { name: string; value: string } | undefined {
  const property = node.prop.toLowerCase();
  if (property === 'color') return { name: PAINTS.text, value: tidy(node.value) };
  if (/^background(?:-color)?$/.test(property))
    return { name: PAINTS.background, value: tidy(node.value) };
  if (property !== 'color-scheme') return undefined;
  // In daisyUI's themes, the value may stand in quotes.
  const [, only] = /^["']?(?:only )?(light|dark)(?: only)?["']?$/i.exec(tidy(node.value)) ?? [];
  return { name: COLOUR_SCHEME, value: only?.toLowerCase() ?? 'either' };
}
