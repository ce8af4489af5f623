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

function glyphWidth(glyph: string): number {
  if (glyph > '\u2e7f' || /[MWmw@%]/.test(glyph)) return 1;
  if (/[ .,:;'!|()fijlrtI]/.test(glyph)) return 0.35;
  return /\p{Lu}/u.test(glyph) ? 0.72 : 0.6;
}

/** An estimate for sans-serif fonts, since a string has no browser to measure it. */
export const textWidth = (text: string): number =>
  [...text].reduce((width, glyph) => width + glyphWidth(glyph), 0) * FONT_SIZE;
