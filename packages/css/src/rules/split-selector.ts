import { invalidOption } from '../options';

const STRING_OR_ESCAPE = /"[^"\\\n]*"|'[^'\\\n]*'|\\[^\n]/g;

const hideStrings = (selector: string): string =>
  selector.replace(STRING_OR_ESCAPE, (text) => '_'.repeat(text.length));

/** A selector with `_` in place of all that is quoted or bracketed, which leaves its own structure. */
export function outline(selector: string): string | undefined {
  let depth = 0;
  let result = '';
  for (const character of hideStrings(selector).split('')) {
    if (')]'.includes(character) && --depth < 0) return undefined;
    result += depth > 0 ? '_' : character;
    if ('(['.includes(character)) depth++;
  }
  return depth === 0 ? result : undefined;
}

/** Splits a selector list at its own commas, and refuses text that is more than a selector. */
export function splitSelector(selector: string): string[] {
  let start = 0;
  const parts = outline(selector)
    ?.split(',')
    .map(({ length }) => selector.slice(start, (start += length + 1) - 1).trim());
  if (!parts || parts.includes('') || /[{};@"'\\<]|\/\*/.test(hideStrings(selector)))
    throw invalidOption(`"${selector}" is not a selector. Give one such as ":root" or ".chart".`);
  return parts;
}
