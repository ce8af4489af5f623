import { quote } from './literal';

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

function print(value: unknown, minify: boolean, indent: string): string {
  if (!isContainer(value)) return typeof value === 'string' ? quote(value) : JSON.stringify(value);
  const space = minify ? '' : ' ';
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? value.map((item) => print(item, minify, inner))
    : (value instanceof Map ? [...value] : Object.entries(value))
        .filter(([, member]) => member !== undefined)
        .map(([key, member]) => `${quote(key)}:${space}${print(member, minify, inner)}`);
  const isOneLine = minify || items.length === 0 || (isList && !value.some(isContainer));
  const body = isOneLine
    ? items.join(`,${space}`)
    : `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

/** JSON text, with short lists on one line. A `Map` is an object that keeps "500" in its place. */
export const printJson = (value: unknown, minify = false): string =>
  `${print(value, minify, '')}\n`;
