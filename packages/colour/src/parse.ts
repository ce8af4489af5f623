// The grammar of CSS Color 4, sections 5 to 10. culori's own parser needs its global list of modes.
import { toDegrees } from '@huewright/tokens';
import { parseHex, parseNamed } from 'culori/fn';
import type { Colour, ColourInput } from './colour';
import { clamp, wrapHue } from './ranges';
import { componentsToColour, spaceOfFunction, SPACES, tidy } from './spaces';
import type { ColourComponents, ColourSpace, Component } from './spaces';

const CALL = /^([a-z]+)\(([^()]*)\)$/;
const QUANTITY = /^([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)(%|deg|grad|rad|turn)?$/;
const SPACE = /[ \t\n\r\f]+/;

const words = (text: string): string[] =>
  text
    .replace(/%(?=[\d.+-])/g, '% ')
    .split(SPACE)
    .filter(Boolean);

/** NaN for a word that is not allowed here. */
function readComponent(word: string, full: number | 'hue'): Component {
  if (word === 'none') return word;
  const [, digits, unit] = QUANTITY.exec(word) ?? [];
  const value = Number(digits);
  if (!unit) return value;
  if (full === 'hue') return tidy(toDegrees(value, unit));
  return unit === '%' ? tidy(value * (full / 100)) : NaN;
}

/** Three components and perhaps an alpha, from `r, g, b, a`. */
function splitAtCommas(name: string, body: string): string[] | undefined {
  const parts = body.split(',').map(words);
  if (parts.length < 3 || parts.some((part) => part.length !== 1 || part[0] === 'none')) return;
  const values = parts.flat();
  const [first, second, third] = values.map((word) => word.endsWith('%'));
  const valid = name === 'rgb' ? first === second && second === third : second && third;
  return valid && (name === 'rgb' || name === 'hsl') && values.length <= 4 ? values : undefined;
}

/** The same from `r g b / a`, after the name of the space in `color()`. */
function splitAtSpaces(name: string, body: string): string[] | undefined {
  const [components = [], alpha, excess] = body.split('/').map(words);
  if (components.length !== (name === 'color' ? 4 : 3) || excess) return;
  return alpha && alpha.length !== 1 ? undefined : [...components, ...(alpha ?? [])];
}

/** The values that CSS brings into range as it parses. */
function bringIntoRange(value: number, space: ColourSpace, i: number): number {
  const { channels, full } = SPACES[space];
  if (channels[i] === 'h') return value >= 0 && value <= 360 ? value : tidy(wrapHue(value));
  if (channels[i] === 'c') return Math.max(0, value);
  return full && (channels[i] === 'l' || channels[0] === 'h') ? clamp(value, 0, full[i]) : value;
}

/** Reads `rgb()`, `hsl()`, `hwb()`, `lab()`, `lch()`, `oklab()`, `oklch()` or `color()`, in lower case. */
export function parseFunction(text: string): ColourComponents | undefined {
  const [, spelling, body = ''] = CALL.exec(text) ?? [];
  if (!spelling) return;
  const name = spelling.replace(/^(rgb|hsl)a$/, '$1');
  const values = body.includes(',') ? splitAtCommas(name, body) : splitAtSpaces(name, body);
  const space = values && spaceOfFunction(name, name === 'color' ? values.shift() : undefined);
  if (!space) return;

  const { channels, full } = SPACES[space];
  const read = (i: number): Component => {
    const word = values[i] ?? '';
    const value = readComponent(word, channels[i] === 'h' ? 'hue' : (full?.[i] ?? 1));
    if (value === 'none' || !Number.isFinite(value)) return value;
    if (name === 'rgb') return clamp(word.endsWith('%') ? value : value / 255);
    return bringIntoRange(value, space, i);
  };
  const components: ColourComponents['components'] = [read(0), read(1), read(2)];
  const alpha = values[3] === undefined ? 1 : readComponent(values[3], 1);
  if (![...components, alpha].every((value) => value === 'none' || Number.isFinite(value))) return;
  return { space, components, alpha: alpha === 'none' ? 0 : clamp(alpha) };
}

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
