import { SelectorType, type Selector } from 'css-what';
import { matchesPage } from '../cascade/match';
import type { Block } from '../stylesheet/stylesheet';
import { markersIn, schemeOfRule } from './markers';

/** A list of selectors without those that ask for a shadow host, in `:is()` and `:where()` too. */
function withoutHosts(selectors: Selector[][]): Selector[][] {
  return selectors.flatMap((selector) => {
    const [first, ...rest] = selector;
    if (first?.type !== SelectorType.Pseudo) return [selector];
    if (first.name === 'host') return [];
    if (first.name === 'not' || !Array.isArray(first.data)) return [selector];
    return [[{ ...first, data: withoutHosts(first.data) }, ...rest]];
  });
}

const isDefault = (selectors: Selector[][]): boolean =>
  selectors.some((selector) => matchesPage(selector, []));

/**
 * `:host, .dark` serves a shadow tree that loads this theme alone, and a page that asks for it.
 * So beside a dark theme, or one that replaces the defaults, `:host` does not count as the root.
 */
export function keepThemesOffHosts(blocks: Block[]): Block[] {
  const namesOf = ({ declarations }: Block): string[] => declarations.map(({ name }) => name);
  const always = blocks.filter(({ when }) => when === 'always');
  const defaults = new Set(
    always.filter(({ selectors }) => isDefault(withoutHosts(selectors))).flatMap(namesOf),
  );
  return blocks.map((block) => {
    if (block.when !== 'always' || !isDefault(block.selectors)) return block;
    const selectors = withoutHosts(block.selectors);
    const markers = selectors.flatMap(markersIn);
    const names = namesOf(block);
    const isTheme =
      schemeOfRule(block) === 'dark' ||
      names.filter((name) => defaults.has(name)).length * 2 > names.length;
    if (isTheme && markers.length > 0 && !isDefault(selectors)) return { ...block, selectors };
    for (const name of names) defaults.add(name);
    return block;
  });
}
