import { parseHex, parseNamed } from 'culori/fn';
import type { Colour, ColourInput } from './colour';
import { parseFunction } from './parse-function';
import { componentsToColour } from './spaces';

const LONGEST_QUOTE = 60;

/** Like {@link parseColour}, but refuses bare hex, for text in which `bad` or `100` is no colour. */
export function parseCssColour(text: string): Colour | undefined {
  const lower = text.trim().toLowerCase();
  if (lower[0] === '#') return parseHex(lower);
  if (lower === 'transparent') return { mode: 'rgb', r: 0, g: 0, b: 0, alpha: 0 };
  if (!lower.endsWith(')')) return parseNamed(lower as Parameters<typeof parseNamed>[0]);
  const components = parseFunction(lower);
  return components && componentsToColour(components);
}

/**
 * Reads a CSS colour or bare hex, in any case. Returns nothing for other text.
 *
 * @example
 * ```ts
 * import { parseColour } from 'huewright/colour';
 *
 * parseColour('oklch(70% 0.1 200)'); // => { mode: 'oklch', l: 0.7, c: 0.1, h: 200 }
 * ```
 */
export function parseColour(text: string): Colour | undefined {
  return parseCssColour(text) ?? parseHex(text.trim());
}

function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

export function notAColour(value: unknown): TypeError {
  return new TypeError(
    `${quote(value)} is not a colour. Use hex such as #0a52bf, a CSS name, or a CSS function such as oklch(0.5 0.15 260).`,
  );
}

/** Parses text and passes a parsed colour through. Throws a `TypeError` for anything else. */
export function toColour(input: ColourInput): Colour {
  const colour = typeof input === 'string' ? parseColour(input) : input;
  if (typeof colour?.mode !== 'string') throw notAColour(input);
  return colour;
}
