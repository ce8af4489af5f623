// TextMate themes are XML property lists. Many in the wild are not well-formed XML, with a bare `&`
// or `--` in a comment. VS Code reads those, and an XML library would refuse them.
import { DiagnosticError, LIMITS, locate, type Source } from '@huewright/diagnostics';
import { limitAt } from '../problems';
import type { Node, Pair, Scalar } from './node';

interface Tag {
  /** With `/` before that of a closing tag. */
  name: string;
  isEmpty: boolean;
  offset: number;
}

const FILLER = /\s+|<!--[^]*?-->|<\?[^]*?\?>|<!DOCTYPE[^>]*>/y;
const TAG = /<(\/?[a-z]+)(?:\s[^<>]*?)?(\/)?>/y;
const TEXT = /([^<]+)|<!\[CDATA\[([^]*?)\]\]>|<!--[^]*?-->/y;
const ENTITY = /&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|(amp|lt|gt|quot|apos));/g;
const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const TEXT_TAGS = ['string', 'date', 'data', 'integer', 'real', 'true', 'false'];

export const isPlist = ({ text }: Source): boolean => /^\s*</.test(text);

const unescape = (text: string): string =>
  text.replace(ENTITY, (entity, decimal, hex, name) => {
    if (name) return NAMED[name] ?? entity;
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });

function valueOf(tag: string, text: string): Scalar['value'] {
  if (tag === 'true' || tag === 'false') return tag === 'true';
  return tag === 'integer' || tag === 'real' ? Number(text) : text;
}

/** Parses an XML property list. Throws a located `DiagnosticError`. */
export function parsePlist(source: Source): Node {
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source.text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function expected(what: string, offset: number): never {
    const message = `This is not a valid property list: expected ${what}.`;
    const place = locate(source, offset);
    throw new DiagnosticError([{ severity: 'error', code: 'invalid-plist', message, ...place }]);
  }

  function readTag(what: string): Tag {
    while (take(FILLER));
    const offset = at;
    const [, name = '', slash] = take(TAG) ?? expected(what, offset);
    return { name, isEmpty: slash !== undefined, offset };
  }

  function readText({ name, isEmpty }: Tag): string {
    if (isEmpty) return '';
    let text = '';
    for (let match; (match = take(TEXT));) text += match[2] ?? unescape(match[1] ?? '');
    const close = readTag(`</${name}>`);
    return close.name === `/${name}` ? text : expected(`</${name}>`, close.offset);
  }

  function* readChildren({ name, isEmpty }: Tag): Generator<Tag> {
    if (isEmpty) return;
    for (let tag; (tag = readTag(`</${name}>`)).name !== `/${name}`;) yield tag;
  }

  function readPair(tag: Tag, depth: number): Pair {
    if (tag.name !== 'key') expected('<key> or </dict>', tag.offset);
    const key = readText(tag);
    return { key, value: readValue(readTag('a value'), depth), source, offset: tag.offset };
  }

  function readValue(tag: Tag, depth: number): Node {
    const place = { source, offset: tag.offset };
    if (depth > LIMITS.depth) throw new DiagnosticError([limitAt('depth', 'The nesting', place)]);
    if (tag.name === 'dict') {
      const pairs = Array.from(readChildren(tag), (child) => readPair(child, depth + 1));
      return { kind: 'map', pairs, ...place };
    }
    if (tag.name === 'array') {
      const items = Array.from(readChildren(tag), (child) => readValue(child, depth + 1));
      return { kind: 'list', items, ...place };
    }
    if (!TEXT_TAGS.includes(tag.name)) expected('a value, such as <string> or <dict>', tag.offset);
    const offset = at;
    const text = readText(tag);
    return { kind: 'scalar', value: valueOf(tag.name, text), text, source, offset };
  }

  const first = readTag('<plist>');
  return readValue(first.name === 'plist' ? readTag('<dict>') : first, 0);
}
