// A scope is one of the user's selectors. A marker is a selector by which an element asks for a mode.
// Conditions go in `:where()`, so that a rule of the user's with the same selector can still win.
import { invalidOption } from '../options';

const STRING_OR_ESCAPE = /"[^"\\\n]*"|'[^'\\\n]*'|\\[^\n]/g;

const hideStrings = (selector: string): string =>
  selector.replace(STRING_OR_ESCAPE, (text) => '_'.repeat(text.length));

/** A selector with `_` in place of all that is quoted or bracketed, which leaves its own structure. */
function outline(selector: string): string | undefined {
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

export const isPage = (scope: string): boolean => scope === ':root' || scope === 'html';

/** A scope cut where conditions can be added: `:host(.x)`, ` .chart` and `::backdrop`. */
function dissect(scope: string): { host: string; element: string; pseudo: string } {
  const shape = outline(scope) ?? scope;
  const hostEnd = /^:host[^\s>+~]*?(?=[\s>+~]|::|$)/.exec(shape)?.[0].length ?? 0;
  const pseudoStart = shape.search(/::|$/);
  return {
    host: scope.slice(0, hostEnd),
    element: scope.slice(hostEnd, pseudoStart),
    pseudo: scope.slice(pseudoStart),
  };
}

/** From inside its shadow tree, a host can be tested only within the brackets of `:host()`. */
function hostThat(host: string, condition: string): string {
  if (host === ':host') return `:host(:where(${condition}))`;
  const hasBrackets = /^:host\(_+\)$/.test(outline(host) ?? '');
  return hasBrackets
    ? `${host.slice(0, -1).trimEnd()}:where(${condition}))`
    : `${host}:host(:where(${condition}))`;
}

/** Applies `change` inside a scope such as `:where(:root, :host)`, whose members need different forms. */
function changeWithin(scope: string, change: (member: string) => string[]): string | undefined {
  const wrapper = /^:(?:is|where)(?=\(_+\)$)/.exec(outline(scope) ?? '')?.[0];
  if (!wrapper || !scope.includes(':host')) return undefined;
  const members = splitSelector(scope.slice(wrapper.length + 1, -1));
  return `${wrapper}(${members.flatMap(change).join(', ')})`;
}

const onOrInside = (markers: string[]): string =>
  markers.flatMap((marker) => [marker, `${marker} *`]).join(', ');

/** The elements of a scope that are in the mode of `marker`, rather than one of the `others`. */
export function whenMarked(scope: string, marker: string, others: string[]): string[] {
  if (isPage(scope)) return [marker];
  if (scope === ':host') return [hostThat(scope, marker), marker];
  const wrapped = changeWithin(scope, (member) => whenMarked(member, marker, others));
  if (wrapped) return [wrapped];

  const { host, element, pseudo } = dissect(scope);
  const selectors: string[] = [];
  if (host) {
    const unmarked = element && others.length > 0 ? `:where(:not(${onOrInside(others)}))` : '';
    selectors.push(hostThat(host, marker) + element + unmarked + pseudo);
  }
  if (element || !host) {
    const nearer = others.flatMap((other) => [other, `${marker} ${other} *`]).join(', ');
    const inside = nearer ? `${marker} :not(${nearer})` : `${marker} *`;
    selectors.push(`${host}${element}:where(${marker}, ${inside})${pseudo}`);
  }
  return pseudo ? selectors : [...selectors, `${scope} :where(${marker})`];
}

/** The scope, unless it is in the mode of one of the `markers`. */
export function whenUnmarked(scope: string, markers: string[]): string {
  if (markers.length === 0) return scope;
  const unmarked = `:not(${markers.join(', ')})`;
  if (isPage(scope)) return `${scope}:where(${unmarked})`;
  const wrapped = changeWithin(scope, (member) => [whenUnmarked(member, markers)]);
  if (wrapped) return wrapped;

  const { host, element, pseudo } = dissect(scope);
  const inner = element || !host ? `${element}:where(:not(${onOrInside(markers)}))` : '';
  return (host && hostThat(host, unmarked)) + inner + pseudo;
}

/** The scope, and the elements inside it that have one of the `markers`. */
export function withMarked(scope: string, markers: string[]): string[] {
  if (isPage(scope) || scope === ':host') return [scope, ...markers];
  return dissect(scope).pseudo ? [scope] : [scope, `${scope} :where(${markers.join(', ')})`];
}
