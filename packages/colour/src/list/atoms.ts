// What one word, call or link stands for, before its neighbours are known.
import { parseCssColour } from '../parse';
import type { Atom, Span } from './pieces';
import { evaluateRgbCall } from './r';
import { NOT_A_COLOUR } from './reading';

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

export function readWord(text: string, span: Span): Atom[] {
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

export function readLink(text: string, span: Span): Atom[] {
  const hex = (HEX_ENDING_LINK.exec(text) ?? COLOR_HUNT_LINK.exec(text))?.[1];
  if (hex) return eachHex(hex, span.start + text.lastIndexOf(hex));
  return [atom('word', text, span)];
}

/** A colour function of CSS or R, or the `Color(0xAARRGGBB)` of Flutter and Compose. */
export function readCall(text: string, span: Span, inR: boolean): Atom {
  const [, alpha, digits] = /^Color\(0x([\da-f]{2})([\da-f]{6})\)$/i.exec(text) ?? [];
  if (digits) return atom('colour', `#${digits}${alpha?.replace(/ff/i, '')}`, span);

  const body = /^rgb\((.*)\)$/s.exec(text)?.[1] ?? '';
  const fromR = evaluateRgbCall(body);
  if (fromR && (inR || /[=/]/.test(body))) return atom('colour', fromR, span);
  if (fromR && /\.\d*[1-9]/.test(body.split(',', 3).join()))
    return atom('broken', `is ${fromR} in R, and all but black in CSS. Write it as hex.`, span);
  return parseCssColour(text) ? atom('colour', text, span) : atom('broken', NOT_A_COLOUR, span);
}
