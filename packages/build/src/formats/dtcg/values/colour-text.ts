import { evaluateColour, needsBrowser, parseCssColour } from '@huewright/colour';
import { readColourText } from '../../shared/colour-text';
import { aliasIn } from '../document/references';
import { calculate, simplify } from './arithmetic';
import { withAlpha } from './with-alpha';

/** Puts values in place of the references in a text. Gives nothing after an error. */
type Fill = (text: string) => string | undefined;

const COMMA_FORM = /^\s*(rgba?|hsla?)\(([^]*)\)\s*$/i;

/** Splits at the commas that stand in no brackets. */
function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (const { 0: mark, index } of `${text},`.matchAll(/[(){},]/g)) {
    if (mark === '(' || mark === '{') depth++;
    else if (mark !== ',') depth--;
    else if (depth === 0) {
      parts.push(text.slice(start, index).trim());
      start = index + 1;
    }
  }
  return parts;
}

/** Fills a colour's text in. `rgba({ink}, 0.4)` is no CSS, but design tools take it for an alpha. */
export function fillColourText(text: string, fill: Fill): string | undefined {
  const [, name, inside = ''] = COMMA_FORM.exec(text) ?? [];
  const written = splitArguments(inside);
  if (!name || written.length < 2) return fill(text);
  const parts = written.map(fill);
  if (!parts.every((part) => part !== undefined)) return undefined;

  const [first = '', second = ''] = parts;
  const isColour = parseCssColour(first) || (aliasIn(written[0]) && needsBrowser(first));
  const alpha = parts.length === 2 && isColour ? calculate(second) : undefined;
  if (alpha !== undefined && alpha >= 0 && alpha <= 1) return withAlpha(first, alpha);
  return `${name}(${parts.map(simplify).join(', ')})`;
}

/** Text with no references left as a colour: worked out, or kept for a browser. */
export function toColour(text: string): string | undefined {
  const known = readColourText(text) ?? evaluateColour(text);
  return known ?? (needsBrowser(text) ? text.trim() : undefined);
}
