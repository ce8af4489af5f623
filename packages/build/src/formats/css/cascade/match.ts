import type { ModeName } from '@huewright/tokens';
import {
  isTraversal,
  SelectorType,
  stringify,
  type AttributeSelector,
  type PseudoSelector,
  type Selector,
} from 'css-what';

export type Tag = 'html' | 'body';

/** An attribute that a page sets to choose a mode. A class is an attribute named `class`. */
export interface Marker {
  name: string;
  value: string;
  on: Tag[];
}

/** The name of a marker that makes one selector match, where no class or attribute could. */
export const WHOLE_SELECTOR = ' ';

/** The state of a page, as far as a stylesheet can see it on `<html>` and `<body>`. */
export interface Page {
  markers: Marker[];
  /** What `prefers-color-scheme` matches, if anything. */
  system?: ModeName;
  /** The side that `light-dark()` takes. Default: as `color-scheme` says, or else the system. */
  scheme?: ModeName;
}

/** `undefined` where it depends on something that is not known, such as `:hover`. */
type Verdict = boolean | undefined;

const COMPARE: Record<string, (actual: string, wanted: string) => boolean> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => actual.split(' ').includes(wanted),
  start: (actual, wanted) => actual.startsWith(wanted),
  end: (actual, wanted) => actual.endsWith(wanted),
  any: (actual, wanted) => actual.includes(wanted),
  hyphen: (actual, wanted) => `${actual}-`.startsWith(`${wanted}-`),
};

const all = (verdicts: Verdict[]): Verdict =>
  !verdicts.includes(false) && (verdicts.includes(undefined) ? undefined : true);
const any = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);

function matchAttribute(wanted: AttributeSelector, tag: Tag, markers: Marker[]): Verdict {
  const fold = (text: string): string => (wanted.ignoreCase === true ? text.toLowerCase() : text);
  const own = markers.filter(
    ({ name, on }) => name === wanted.name.toLowerCase() && on.includes(tag),
  );
  return any(own.map(({ value }) => COMPARE[wanted.action]?.(fold(value), fold(wanted.value))));
}

function matchPseudo({ name, data }: PseudoSelector, tag: Tag, markers: Marker[]): Verdict {
  const inner = Array.isArray(data) ? any(data.map((one) => match(one, tag, markers))) : true;
  // A shadow host is to its stylesheet what the root is to a page's.
  if (/^(?:root|host|host-context)$/.test(name)) return tag === 'html' && inner;
  if (name === 'is' || name === 'where') return inner;
  return name === 'not' && inner !== undefined ? !inner : undefined;
}

function matchSimple(part: Selector, tag: Tag, markers: Marker[]): Verdict {
  if (part.type === SelectorType.Attribute) return matchAttribute(part, tag, markers);
  if (part.type === SelectorType.Pseudo) return matchPseudo(part, tag, markers);
  if (part.type === SelectorType.Tag) return part.name.toLowerCase() === tag;
  return part.type === SelectorType.Universal;
}

/** Whether a selector matches `<html>` or `<body>` on a page with these markers. */
export function match(selector: Selector[], tag: Tag, markers: Marker[]): Verdict {
  const whole = markers.find(({ name }) => name === WHOLE_SELECTOR);
  if (whole?.on.includes(tag) && whole.value === stringify([selector])) return true;
  const split = selector.findLastIndex(isTraversal);
  const own = all(selector.slice(split + 1).map((part) => matchSimple(part, tag, markers)));
  if (split < 0 || own === false) return own;
  const type = selector[split]?.type;
  const isInside = type === SelectorType.Descendant || type === SelectorType.Child;
  return isInside && tag === 'body' && all([own, match(selector.slice(0, split), 'html', markers)]);
}

export const matchesPage = (selector: Selector[], markers: Marker[]): boolean =>
  (match(selector, 'html', markers) || match(selector, 'body', markers)) === true;

const ID = 1e6;
const CLASS = 1e3;

function weigh(part: Selector): number {
  if (part.type === SelectorType.Tag) return 1;
  // The parser marks `#id` and `.class` in this way, apart from `[id=…]`.
  if (part.type === SelectorType.Attribute)
    return part.name === 'id' && part.ignoreCase === 'quirks' ? ID : CLASS;
  if (part.type !== SelectorType.Pseudo || part.name === 'where') return 0;
  const inner = Array.isArray(part.data) ? Math.max(0, ...part.data.map(specificity)) : 0;
  return part.name === 'is' || part.name === 'not' ? inner : CLASS + inner;
}

export function specificity(selector: Selector[]): number {
  return selector.reduce((sum, part) => sum + weigh(part), 0);
}
