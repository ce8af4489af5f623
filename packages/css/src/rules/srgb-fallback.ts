import { escapeValue } from '../escape';
import type { Spelling } from '../variables';
import { CSS_SPELLING, type Rule } from './declarations';

const SUPPORTS = '@supports (color: oklch(0 0 0)) and (color: color(display-p3 0 0 0))';

/**
 * A browser takes any text for a custom property, so the usual two declarations in a row would
 * never fall back. The rules are written in sRGB, and then again under `@supports`.
 */
export function withSrgbFallback(
  createRules: (spelling: Spelling) => Rule[],
  toSrgb: (colour: string) => string,
): Rule[] {
  const fallback = createRules({
    ...CSS_SPELLING,
    colour: (colour) => escapeValue(toSrgb(colour)),
  });
  const exact = createRules(CSS_SPELLING);
  const wide = new Set<string>();
  exact.forEach(({ declarations }, i) =>
    declarations.forEach(({ property, value }, j) => {
      if (value !== fallback[i]?.declarations[j]?.value) wide.add(property);
    }),
  );
  // A variable that is wide in one mode is repeated in all, since the later rule would beat them.
  const repeated = exact.map(({ within = [], selectors, declarations }) => ({
    within: [SUPPORTS, ...within],
    selectors,
    declarations: declarations
      .filter(({ property }) => wide.has(property))
      .map(({ property, value }) => ({ property, value })),
  }));
  return [...fallback, ...repeated];
}
