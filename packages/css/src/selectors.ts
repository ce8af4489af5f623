import { escapeIdentifier, quote } from './escape';
import { invalidOption, type DarkMode } from './options';

const STRING_OR_ESCAPE = /"[^"\\\n]*"|'[^'\\\n]*'|\\[^\n]/g;

/** Splits a selector list at its own commas, and refuses text that is more than a selector. */
export function splitSelector(selector: string): string[] {
  const bare = selector.replace(STRING_OR_ESCAPE, (text) => '_'.repeat(text.length));
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  for (let i = 0; i <= bare.length && depth >= 0; i++) {
    const character = bare[i] ?? ',';
    if ('(['.includes(character)) depth++;
    else if (')]'.includes(character)) depth--;
    else if (character === ',' && depth === 0) {
      parts.push(selector.slice(start, i).trim());
      start = i + 1;
    }
  }
  if (depth !== 0 || parts.includes('') || /[{};@"'\\<]|\/\*/.test(bare))
    throw invalidOption(`"${selector}" is not a selector. Give one such as ":root" or ".chart".`);
  return parts;
}

/** The selector by which an element asks for a mode. */
export function markerOf(mode: string, darkMode: DarkMode): string {
  return darkMode === 'class' ? `.${escapeIdentifier(mode)}` : `[data-theme=${quote(mode)}]`;
}

const isPage = (scope: string): boolean => scope === ':root' || scope === 'html';

// Conditions go in `:where()`, so that a rule of the user's with the same selector can still win.

/** The elements of a scope that are in the mode of `marker`, rather than one of the `others`. */
export function whenMarked(scope: string, marker: string, others: string[]): string[] {
  if (isPage(scope)) return [marker];
  if (scope === ':host') return [`:host(:where(${marker}))`, marker];
  const nearer = others.flatMap((other) => [other, `${marker} ${other} *`]).join(', ');
  const inside = nearer ? `${marker} :not(${nearer})` : `${marker} *`;
  return [`${scope}:where(${marker}, ${inside})`, `${scope} :where(${marker})`];
}

/** The scope, unless it is in the mode of one of the `markers`. */
export function whenUnmarked(scope: string, markers: string[]): string {
  if (markers.length === 0) return scope;
  const marked =
    isPage(scope) || scope === ':host' ? markers : markers.flatMap((m) => [m, `${m} *`]);
  const condition = `:where(:not(${marked.join(', ')}))`;
  return scope === ':host' ? `:host(${condition})` : scope + condition;
}
