import type { Rule } from './declarations';
import { whenMarked } from './selectors';

/** The rules that tell `light-dark()` which side to take, given the markers that ask for each. */
export function createColourSchemeRules(scopes: string[], light: string[], dark: string[]): Rule[] {
  const rule = (selectors: string[], value: string): Rule => ({
    selectors,
    declarations: [{ property: 'color-scheme', value }],
  });
  const select = (markers: string[], others: string[]): string[] =>
    scopes.flatMap((scope) => markers.flatMap((marker) => whenMarked(scope, marker, others)));
  return [
    rule(scopes, 'light dark'),
    rule(select(light, dark), 'light'),
    rule(select(dark, light), 'dark'),
  ];
}
