import { readCall, readLink, readWord } from './atoms';
import { certainty, isAtom, NEVER, type Span, type Token } from './pieces';
import { isR } from './r';
import { refuse, warn, type Reading } from './reading';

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

function checkComment(reading: Reading, text: string, span: Span): void {
  if (/^# +(?=[a-f]*\d)[\da-f]{6}\b/i.test(text))
    refuse(reading, span, 'ambiguous-colour', 'may be a colour or a comment. Close up the space.');
  else if (/#(?:[\da-f]{3}){1,2}\b|\b(?:rgb|hsl|oklch)a?\(/i.test(text))
    warn(reading, span, 'colour-left-out', 'is a comment, so the colour in it is left out.');
}

/** A quoted text is one name, unless it holds nothing but colours or numbers. */
function readString(reading: Reading, span: Span): Token[] {
  const inside = { start: span.start + 1, end: span.end - 1 };
  const text = reading.source.slice(inside.start, inside.end).trim();
  if (!text) return [{ kind: 'word', text, quoted: true, ...span }];
  const asName: Token[] = [{ kind: 'word', text, quoted: true, ...inside }];
  if (/["`“‘]/.test(text)) return asName;

  const tokens = scan({ ...reading, problems: [] }, inside, false);
  const atoms = tokens.filter(isAtom).map((atom) => ({ ...atom, quoted: true }));
  const isWhole = atoms.length === 1 && atoms[0]?.text === text;
  const isList =
    atoms.every(
      (atom) => atom.kind !== 'word' || (text.includes(',') && certainty(atom) > NEVER),
    ) &&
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
