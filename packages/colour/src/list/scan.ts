// Cuts a pasted text into tokens, and says what each stands for before its neighbours are known.
import { parseCssColour } from '../parse';
import { isAtom, mayBeColour, type Atom, type Span, type Token } from './pieces';
import { evaluateRgbCall, isR } from './r';
import { NOT_A_COLOUR, Reading } from './reading';

type Kind =
  Exclude<Token['kind'], 'colour' | 'broken'> | 'noise' | 'comment' | 'link' | 'call' | 'string';

/** Tried in this order at each place in the text. */
const createRules = (): [Kind, RegExp][] => [
  // What consoles print: R's [1], alone or as knitr and reprex quote it, prompts, and Out[3]:
  ['noise', /^(?:#[#>])? *(?:\[\d+,?\](?= +[^\s,[])|\[\[\d+\]\]$|>>>|[>+](?= )|Out ?\[\d+\]:)/my],
  // Lines that hold no data: code fences, imports, Excel's sep=; and the rule under a Markdown heading.
  [
    'noise',
    /^(?:```\w*|(?:import|from) [\w{*].*|sep=.|export default \w+;?|library\(\w+\)|[-|:=+ ]{3,})$/my,
  ],
  ['noise', /as const\b|!(?:default|important|global)\b|[-–—*•·→]+(?=\s)|\*\*/y],
  ['separator', /\r\n?|[\n\t,;|]/y],
  ['noise', /[^\S\r\n\t]+|[\u200b-\u200f]/y],
  ['comment', /\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?-->|\/\/.*|#+(?: (?! *\|).*|$)/my],
  [
    'link',
    /(?:https?:\/\/|(?:[a-z\d-]{1,63}\.){1,4}[a-z]{2,}\/)[^\s"'<>()[\]]*[^\s"'<>()[\],;.]/iy,
  ],
  ['call', /(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color) ?\([^()]*\)/iy],
  ['string', /"(?:[^"\\\r\n]|\\.|"")*"|'[^'\r\n]*'|`[^`\r\n]*`|“[^“”\r\n]*”|‘[^‘’\r\n]*’/y],
  // A decimal comma, in a cell that tabs or semicolons fence off.
  ['number', /(?<=[\t;])[01],\d+(?=[\t;]|$)|^[01],\d+(?=[\t;])/my],
  // R's heading of a column, and names from Matplotlib that must not be read as `key: value`.
  ['word', /\[,\d+\]|(?:tab|xkcd):\w+/y],
  // A type between a name and its value goes with the equals sign.
  ['assign', /: *(?:readonly )?[a-z][\w.]*(?:<[^=\n]*>|\[[^=\n]*\])? *=|<-|=>|->|:=|[:=]/iy],
  ['open', /(?:[a-z.][\w.-]*(?:::[\w.]+)?)?\(|[[{]/iy],
  ['close', /[)\]}]/y],
  [
    'word',
    /(?:[^\s,;|:=()[\]{}"'`“”‘’<*/\u200b-\u200f]|<(?!-)|\/(?![*/])|(?<=\p{L})['’](?=\p{L}))+/uy,
  ],
];

const RULES = /* @__PURE__ */ createRules();

function matchAt(text: string, offset: number): [Kind, string] {
  for (const [kind, pattern] of RULES) {
    pattern.lastIndex = offset;
    const match = pattern.exec(text);
    if (match) return [kind, match[0]];
  }
  // All that is left is a stray quotation mark or the like.
  return ['noise', text.charAt(offset)];
}

const NUMBER = /^[+-]?(?:\d+|(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?)%?$/i;
const JOINED_HEX = /^#?[\da-f]{6}(?:(?:[-/]#?|#)[\da-f]{6})+$/i;
/** As in the source of d3-scale-chromatic. */
const RUN_OF_HEX = /^(?=\d*[a-f])(?:[\da-f]{6}){2,}$/i;
const HEX_ENDING_LINK =
  /[/=#]((?:(?:%23|#)?[\da-f]{6}(?:-|,|%2c))+(?:%23|#)?[\da-f]{6})\/?(?:[?&].*)?$/i;
/** Anywhere else, a long run of hex in a link is an id. */
const COLOR_HUNT_LINK = /colorhunt\.co\/palette\/((?:[\da-f]{6})+)\/?$/i;

const atom = (kind: Atom['kind'], text: string, { start, end }: Span): Atom => ({
  kind,
  text,
  start,
  end,
});

const eachHex = (text: string, offset: number): Atom[] =>
  Array.from(text.matchAll(/(?:%2[3c])*([\da-f]{6})/gi), ({ 0: all, 1: digits, index }) => {
    const end = offset + index + all.length;
    return atom('colour', `#${digits}`, { start: end - 6, end });
  });

function readWord(text: string, span: Span): Atom[] {
  if (NUMBER.test(text)) return [atom('number', text, span)];
  if (JOINED_HEX.test(text) || RUN_OF_HEX.test(text)) return eachHex(text, span.start);
  if (/^0x[\da-f]{6}$/i.test(text)) return [atom('colour', `#${text.slice(2)}`, span)];
  if (/^0x[\da-f]{8}$/i.test(text))
    return [atom('broken', 'may have its alpha first or last. Write it as #rrggbbaa.', span)];
  if (text[0] === '#' && parseCssColour(text)) return [atom('colour', text, span)];
  // The #1 of "Series #1" is no attempt at a colour.
  const isBroken = /^(#(?!\d{0,2}$)|0x)/i.test(text);
  return [isBroken ? atom('broken', NOT_A_COLOUR, span) : atom('word', text, span)];
}

function readLink(text: string, span: Span): Atom[] {
  const hex = (HEX_ENDING_LINK.exec(text) ?? COLOR_HUNT_LINK.exec(text))?.[1];
  if (hex) return eachHex(hex, span.start + text.lastIndexOf(hex));
  return [atom('word', text, span)];
}

/** A colour function of CSS or R, or the `Color(0xAARRGGBB)` of Flutter and Compose. */
function readCall(text: string, span: Span, inR: boolean): Atom {
  const [, alpha, digits] = /^Color\(0x([\da-f]{2})([\da-f]{6})\)$/i.exec(text) ?? [];
  if (digits) return atom('colour', `#${digits}${alpha?.replace(/ff/i, '')}`, span);

  const body = /^rgb\((.*)\)$/s.exec(text)?.[1] ?? '';
  const fromR = evaluateRgbCall(body);
  if (fromR && (inR || /[=/]/.test(body))) return atom('colour', fromR, span);
  if (fromR && /\.\d*[1-9]/.test(body.split(',', 3).join()))
    return atom('broken', `is ${fromR} in R, and all but black in CSS. Write it as hex.`, span);
  return parseCssColour(text) ? atom('colour', text, span) : atom('broken', NOT_A_COLOUR, span);
}

function checkComment(reading: Reading, text: string, span: Span): void {
  if (/^# +(?=[a-f]*\d)[\da-f]{6}\b/i.test(text))
    reading.report(span, 'ambiguous-colour', 'may be a colour or a comment. Close up the space.');
  else if (/#(?:[\da-f]{3}){1,2}\b|\b(?:rgb|hsl|oklch)a?\(/i.test(text))
    reading.report(span, 'colour-left-out', 'is a comment, so the colour in it is left out.');
}

/** A quoted text is one name, unless it holds nothing but colours or numbers. */
function readString(reading: Reading, span: Span): Token[] {
  const inside = { start: span.start + 1, end: span.end - 1 };
  const text = reading.source.slice(inside.start, inside.end).trim();
  if (!text) return [{ kind: 'word', text, quoted: true, ...span }];
  const asName: Token[] = [{ kind: 'word', text, quoted: true, ...inside }];
  if (/["`“‘]/.test(text)) return asName;

  const tokens = scan(new Reading(reading.source), inside, false);
  const atoms = tokens.filter(isAtom).map((atom) => ({ ...atom, quoted: true }));
  const isWhole = atoms.length === 1 && atoms[0]?.text === text;
  const isList =
    atoms.every((atom) => atom.kind !== 'word' || (text.includes(',') && mayBeColour(atom))) &&
    tokens.every((token) => isAtom(token) || token.kind === 'separator' || token.text.length === 1);
  return atoms.length > 0 && (isWhole || isList) ? atoms : asName;
}

/** Cuts a stretch of the source into tokens, and leaves out comments and other noise. */
export function scan(reading: Reading, within: Span, inR = isR(reading.source)): Token[] {
  const stretch = reading.source.slice(within.start, within.end);

  function read(kind: Kind, text: string, span: Span): Token[] {
    if (kind === 'comment') checkComment(reading, text, span);
    if (kind === 'comment' || kind === 'noise') return [];
    if (kind === 'word') return readWord(text, span);
    if (kind === 'link') return readLink(text, span);
    if (kind === 'string') return readString(reading, span);
    if (kind === 'call') return [readCall(text.replace(/^(\w+) \(/, '$1('), span, inR)];
    if (kind === 'number') return [{ kind, text: text.replace(',', '.'), ...span }];
    return [{ kind, text: text.replace(/\r\n?/, '\n'), ...span }];
  }

  const tokens: Token[] = [];
  for (let offset = 0; offset < stretch.length;) {
    const [kind, text] = matchAt(stretch, offset);
    const start = within.start + offset;
    for (const token of read(kind, text, { start, end: start + text.length })) tokens.push(token);
    offset += text.length;
  }
  return tokens;
}
