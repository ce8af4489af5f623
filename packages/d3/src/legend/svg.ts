export const FONT_SIZE = 12;

/** A legend's marks, the room they take, and what they say in words. */
export interface Drawing {
  marks: string[];
  height: number;
  description: string;
}

const NOT_ALLOWED_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escape = (text: string): string =>
  text
    .replace(NOT_ALLOWED_IN_XML, '\ufffd')
    .replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** `content` is markup; the attributes are escaped here. */
export function element(
  name: string,
  attributes: Record<string, string | number>,
  content = '',
): string {
  const spelt = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === 'number' ? +value.toFixed(2) : escape(value)}"`,
  );
  return `<${name}${spelt.join('')}>${content}</${name}>`;
}

/** A generous estimate, since a string has no browser to measure it. */
export const textWidth = (text: string): number =>
  [...text].reduce(
    (width, glyph) => width + (glyph > '\u2e7f' || /[MW@%]/.test(glyph) ? 1 : 0.6),
    0,
  ) * FONT_SIZE;
