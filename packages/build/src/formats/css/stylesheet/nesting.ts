import { parse, SelectorType, type Selector } from 'css-what';
import { both, readMedia, readSupports, type When } from './conditions';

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
