import { inGamut, parseColour, readColourList, toHex, toRgb } from '@huewright/colour';
import { DiagnosticError, hasErrors, type Report } from '@huewright/diagnostics';
import type { PaletteType } from '@huewright/tokens';
import { quote } from '../shared/messages';
import { MOST_CATEGORIES, MOST_STEPS } from '../state/draft';

/** One colour as the studio holds it: opaque hex. */
export function readColour(text: string): string {
  const colour = parseColour(text);
  if (!colour) throw new Error(`${quote(text)} is not a colour. Give hex or any CSS colour.`);
  if ((toRgb(colour).alpha ?? 1) < 1)
    throw new Error(`${text} is translucent. Give an opaque colour.`);
  return toHex(colour).slice(0, 7);
}

/** CSS colours as hex, with a warning for each that hex cannot hold. */
export function toHexList(colours: string[], report: Report): string[] {
  return colours.map((colour) => {
    const hex = readColour(colour);
    const message = `${colour} is outside sRGB, so the studio uses ${hex}.`;
    if (!inGamut(colour)) report({ severity: 'warning', code: 'out-of-gamut', message });
    return hex;
  });
}

/** The colours of a list, however it is written, as hex. Throws if any of it cannot be read. */
export function readList(text: string, report: Report): { colours: string[]; names: string[] } {
  const list = readColourList(text);
  const isOneLine = !/[\r\n]/.test(text.trim());
  const problems = list.problems.map((found) => (isOneLine ? { ...found, line: 0 } : found));
  if (hasErrors(problems)) throw new DiagnosticError(problems);
  for (const problem of problems) report(problem);
  const colours = list.colours.map(({ colour }) => colour);
  return { colours: toHexList(colours, report), names: list.colours.map(({ name = '' }) => name) };
}

export const readColours = (text: string, report: Report = () => {}): string[] =>
  readList(text, report).colours;

/** A name on one line. */
export const tidyName = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const mostOf = (type: PaletteType): number =>
  type === 'categorical' ? MOST_CATEGORIES : MOST_STEPS;

export const fits = ({ length }: string[], type: PaletteType): boolean =>
  length >= 2 && length <= mostOf(type);

export function checkLength(colours: string[], type: PaletteType): string[] {
  if (fits(colours, type)) return colours;
  const limit = `The studio takes 2 to ${mostOf(type)} ${type} colours, and this has ${colours.length}.`;
  const hint = ' To make a palette from one colour, give it under “Brand colours”.';
  throw new Error(colours.length === 1 ? limit + hint : limit);
}
