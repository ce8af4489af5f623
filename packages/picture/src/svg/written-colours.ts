// Finds the colours in an SVG's text, so that they can be changed and nothing else is.
import { evaluateColour, toHex, toHsv, toRgb } from '@huewright/colour';

export interface WrittenColour {
  start: number;
  text: string;
  /** Six digits: without its alpha. */
  hex: string;
  /** The attribute or CSS property that holds it. */
  property: string;
  /** The tag with its class, or the selector. */
  owner: string;
  /** The variable that it is the fallback of. */
  fallbackOf?: string;
}

/** Comments, CDATA and scripts are matched only to be passed over. */
const MARKUP =
  /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<script\b[^>]*(?<!\/)>[^]*?<\/script|<!ENTITY\s+\S+\s+(?<quote>["'])(?<entity>[^]*?)\k<quote>|<(?<tag>[a-z][\w:.-]*)(?<attributes>(?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /(?<=\s)([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const DECLARATION = /(?<![\w-])([\w-]+)\s*:([^;{}]*)(?=[;}]|$)/g;
const HOLDS_COLOUR =
  /^(?!data-)(?:--.*|fill|stroke|.*color|background.*|border.*|outline|filter|from|to|values)$/i;
const PIECE = /url\([^)]*\)|"[^"]*"|var\(\s*(?<variable>--[\w-]+)\s*,|#?[\w-]+\(?/gi;
/** A variable may hold the bare numbers for `rgb(var(--x))` or `hsl(var(--x))`. */
const CHANNELS = /^[\d.]+(?:deg)?(?:[ ,]+[\d.]+%?){2}$/;
const LONGEST_COLOUR = 500;

const opaque = (colour: string): string => toHex(colour).slice(0, 7);

/** A call, from its name to its closing bracket. */
function callAt(value: string, start: number): string {
  const text = value.slice(start, start + LONGEST_COLOUR);
  let depth = 0;
  const end = [...text.matchAll(/[()]/g)].find(([mark]) => (depth += mark === '(' ? 1 : -1) === 0);
  return text.slice(0, (end?.index ?? 0) + 1);
}

function coloursInValue(
  value: string,
  offset: number,
  property: string,
  owner: string,
): WrittenColour[] {
  if (!HOLDS_COLOUR.test(property)) return [];
  const bare = value.trim();
  const wrapped = `${bare.endsWith('%') ? 'hsl' : 'rgb'}(${bare})`;
  if (property.startsWith('--') && CHANNELS.test(bare) && evaluateColour(wrapped))
    return [
      { start: offset + value.indexOf(bare), text: bare, hex: opaque(wrapped), property, owner },
    ];

  const found: WrittenColour[] = [];
  let [end, variable] = [0, { name: '', end: 0 }];
  for (const { 0: piece, index, groups } of value.matchAll(PIECE)) {
    if (index < end || /^transparent$/i.test(piece)) continue;
    if (groups?.variable)
      variable = { name: groups.variable, end: index + callAt(value, index).length };
    const text = piece.endsWith('(') ? callAt(value, index) : piece;
    const colour = evaluateColour(text);
    if (!colour) continue;
    end = index + text.length;
    const fallbackOf = index < variable.end ? variable.name : undefined;
    found.push({ start: offset + index, text, hex: opaque(colour), property, owner, fallbackOf });
  }
  return found;
}

function coloursInCss(css: string, offset: number, owner?: string): WrittenColour[] {
  const code = css.replace(/\/\*[^]*?\*\//g, (comment) => ' '.repeat(comment.length));
  const selectorBefore = (at: number): string => {
    const opening = code.lastIndexOf('{', at);
    return code.slice(code.lastIndexOf('}', opening) + 1, opening);
  };
  return [...code.matchAll(DECLARATION)].flatMap(({ 0: all, 1: property, 2: value = '', index }) =>
    coloursInValue(
      value,
      offset + index + all.length - value.length,
      property!,
      owner ?? selectorBefore(index),
    ),
  );
}

/** Each colour in an attribute, a `style`, a sheet or an entity, in order. Text, ids and comments hold none. */
export function findWrittenColours(svg: string): WrittenColour[] {
  return [...svg.matchAll(MARKUP)].flatMap(({ 0: all, index, groups }) => {
    const { tag = '', attributes = '', entity } = groups ?? {};
    // Illustrator may keep a style, or one colour, in the doctype.
    if (entity) {
      const start = index + all.length - entity.length - 1;
      return entity.includes(':')
        ? coloursInCss(entity, start, '')
        : coloursInValue(entity, start, 'fill', '');
    }
    if (/(?:^|:)style$/.test(tag) && !attributes.endsWith('/')) {
      const start = index + all.length;
      return coloursInCss(svg.slice(start, svg.indexOf(`</${tag}`, start)), start);
    }
    const owner = `${tag} ${/\sclass\s*=\s*["']([^"']*)/.exec(attributes)?.[1] ?? ''}`;
    return [...attributes.matchAll(ATTRIBUTE)].flatMap((attribute) => {
      const [whole, name = '', value = attribute[3] ?? ''] = attribute;
      const offset = index + tag.length + attribute.index + whole.length - value.length;
      return name === 'style'
        ? coloursInCss(value, offset, owner)
        : coloursInValue(value, offset, name, owner);
    });
  });
}

function toHslChannels(hex: string): string[] {
  const { h = 0, s, v } = toHsv(hex);
  const l = v * (1 - s / 2);
  const saturation = (v - l) / Math.min(l, 1 - l) || 0;
  return [h.toFixed(1), ...[saturation, l].map((share) => `${(share * 100).toFixed(1)}%`)];
}

/** Keeps the alpha, and hex or `rgb()` as it was. Other notations become those two, which all programs read. */
function respell(text: string, hex: string): string {
  const bytes = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const gap = /\s*,\s*/.exec(text)?.[0] ?? ' ';
  if (CHANNELS.test(text)) return (text.endsWith('%') ? toHslChannels(hex) : bytes).join(gap);
  const [, opening, rest] =
    /^(rgba?\(\s*)[\d.%]+[\s,]+[\d.%]+[\s,]+[\d.%]+(.*)$/is.exec(text) ?? [];
  if (opening) return opening + bytes.join(gap) + rest;
  if (text.startsWith('#')) {
    const digits = hex + toHex(text).slice(7);
    return /[A-F]/.test(text) ? digits.toUpperCase() : digits;
  }
  const { alpha = 1 } = toRgb(evaluateColour(text)!);
  return alpha < 1 ? `rgba(${bytes.join(', ')}, ${Number(alpha.toFixed(4))})` : hex;
}

/** The SVG with some of its colours changed, and every other character as it was. */
export function replaceColours(svg: string, changes: Map<WrittenColour, string>): string {
  let [result, at] = ['', 0];
  for (const [{ start, text, hex }, to] of [...changes].sort(([a], [b]) => a.start - b.start)) {
    result += svg.slice(at, start) + (to === hex ? text : respell(text, to));
    at = start + text.length;
  }
  return result + svg.slice(at);
}
