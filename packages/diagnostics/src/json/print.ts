import { escapeForTerminal } from '../format';

/** @internal */
export interface PrintJsonOptions {
  /** One step of indentation, or `''` for no white space at all. Default: two spaces. */
  indent?: string;
  /** Keeps a list of scalars on one line. */
  shortLists?: boolean;
  /** Writes each string. Default: `JSON.stringify`. */
  quote?(text: string): string;
  /** Writes a JavaScript literal, in which only a computed `__proto__` is an ordinary key. */
  literal?: boolean;
}

/**
 * A string that JSON and JavaScript read alike, and that can neither end a `<script>` nor hide text.
 * @internal
 */
export const quoteSafely = (text: string): string =>
  escapeForTerminal(JSON.stringify(text)).replaceAll('<', '\\u003c');

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

/**
 * Plain data as JSON, with no line end after it. A `Map` is an object that keeps "500" in its place.
 * @internal
 */
export function printJson(data: unknown, options: PrintJsonOptions = {}): string {
  const { indent = '  ', shortLists, quote = JSON.stringify, literal } = options;
  const space = indent === '' ? '' : ' ';
  const printKey = (key: string): string =>
    literal && key === '__proto__' ? `[${quote(key)}]` : quote(key);

  function print(value: unknown, margin: string): string {
    if (typeof value === 'string') return quote(value);
    if (!isContainer(value)) return JSON.stringify(value ?? null);
    const inner = margin + indent;
    const isList = Array.isArray(value);
    const items = isList
      ? value.map((item) => print(item, inner))
      : (value instanceof Map ? [...value] : Object.entries(value))
          .filter(([, member]) => member !== undefined)
          .map(([key, member]) => `${printKey(key)}:${space}${print(member, inner)}`);
    const isShort = shortLists && isList && !value.some(isContainer);
    const body =
      indent === '' || items.length === 0 || isShort
        ? items.join(`,${space}`)
        : `\n${inner}${items.join(`,\n${inner}`)}\n${margin}`;
    return isList ? `[${body}]` : `{${body}}`;
  }

  return print(data, '');
}
