// What the rules round a declaration say: its conditions, its layer and its selector.
import { evaluateColour } from '@huewright/colour';
import { parse, SelectorType, type Selector } from 'css-what';

/** When a rule applies. `light` and `dark` are what the reader's system prefers. */
export type When = 'always' | 'light' | 'dark' | 'never' | 'unknown';

const OPPOSITE: Record<When, When> = {
  always: 'never',
  never: 'always',
  light: 'dark',
  dark: 'light',
  unknown: 'unknown',
};

export function both(a: When, b: When): When {
  if (a === 'always' || a === b) return b;
  if (b === 'always') return a;
  if (a === 'never' || b === 'never') return 'never';
  return a === 'unknown' || b === 'unknown' ? 'unknown' : 'never';
}

function either(a: When, b: When): When {
  if (a === 'always' || b === 'always' || (a !== 'unknown' && a === OPPOSITE[b])) return 'always';
  return a === 'never' || (a === 'unknown' && b !== 'never') ? b : a;
}

function readFeature(feature: string): When {
  if (feature === 'screen' || feature === 'all') return 'always';
  const [, scheme] = /^\(+ ?prefers-color-scheme ?: ?([a-z-]+) ?\)+$/.exec(feature) ?? [];
  if (scheme === 'light' || scheme === 'dark') return scheme;
  return scheme === 'no-preference' ? 'never' : 'unknown';
}

/** Reads `not a`, and `a and b`. */
function readCondition(text: string, read: (part: string) => When): When {
  const [, not, rest = ''] = /^(?:only |(not) ?)?(.*)$/.exec(text.trim().toLowerCase()) ?? [];
  const when = rest
    .split(/(?<=[ )])and /)
    .map((part) => read(part.trim()))
    .reduce(both);
  return not ? OPPOSITE[when] : when;
}

export function readMedia(queries: string): When {
  return queries
    .replace(/\bnot print\b(?! and)/gi, 'screen')
    .split(/,|(?<=\)) ?or /)
    .map((query) => readCondition(query, readFeature))
    .reduce(either);
}

/** A test for a kind of colour is taken to pass, as it does in a current browser. */
export function readSupports(test: string): When {
  return readCondition(test, (part) => {
    const [, colour = ''] = /^\( ?(?:background-)?color ?:(.+)\)$/.exec(part) ?? [];
    return evaluateColour(colour, 'light') ? 'always' : 'unknown';
  });
}

/** Returns a function that gives the position of a cascade layer. Its first mention fixes that. */
export function createLayers(): (parent: number[], name: string) => number[] {
  const positions = new Map<string, number>();
  return (parent, name) =>
    name.split('.').reduce((outer, part) => {
      // Each layer without a name is a new one.
      const key = `${outer.join()} ${part.trim() || `#${positions.size}`}`;
      const position = positions.get(key) ?? positions.size;
      positions.set(key, position);
      return [...outer, position];
    }, parent);
}

/** Above zero where `a` beats `b`. A later layer wins, and what is in no layer beats them all. */
export function compareLayers(a: number[], b: number[]): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++)
    if (a[i] !== b[i]) return Math.sign((a[i] ?? Infinity) - (b[i] ?? Infinity));
  return 0;
}

/** What the rules round a declaration say about it. */
export interface Nesting {
  /** Empty outside any rule. */
  selector: string;
  when: When;
  layer: number[];
  /** The rules as they were written, outermost first. */
  labels: string[];
}

export const TOP_LEVEL: Nesting = { selector: '', when: 'always', layer: [], labels: [] };

// Each `&` repeats the whole of the outer selector, which deep nesting would multiply without end.
const LONGEST_SELECTOR = 100_000;

/** A selector that cannot be parsed matches nothing. */
export function parseSelector(text: string): Selector[][] {
  try {
    return parse(text).filter((parts) =>
      parts.every(({ type }) => type !== SelectorType.PseudoElement),
    );
  } catch {
    return [];
  }
}

export function enterRule(outer: Nesting, selectors: string[]): Nesting {
  const parent = `:is(${outer.selector || ':root'})`;
  const resolved = selectors.map((one) => {
    if (one.includes('&')) return one.replaceAll('&', () => parent);
    return outer.selector ? `${parent} ${one}` : one;
  });
  const selector = resolved.join(', ');
  const labels = [...outer.labels, selectors.join(', ')];
  return { ...outer, labels, selector: selector.length > LONGEST_SELECTOR ? ':unknown' : selector };
}

function readAtRule(name: string, params: string): When {
  if (name === 'media') return readMedia(params);
  if (name === 'supports') return readSupports(params);
  // Tailwind's way to say dark, whether by class or by the system.
  return name === 'variant' && params === 'dark' ? 'dark' : 'unknown';
}

export function enterCondition(outer: Nesting, name: string, params: string): Nesting {
  const labels = [...outer.labels, `@${name} ${params}`.trim()];
  return { ...outer, labels, when: both(outer.when, readAtRule(name, params)) };
}
