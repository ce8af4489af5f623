import { schemeNamed, type ModeName } from '@huewright/tokens';
import { compareLayers } from '../stylesheet/nesting';
import type { Block, Declared, Stylesheet } from '../stylesheet/stylesheet';
import { COLOUR_SCHEME } from '../stylesheet/syntax';
import { toColour } from './colours';
import { match, specificity, type Page, type Tag } from './match';
import { computeValues, type Computed, type Cycle } from './substitute';

interface Candidate {
  declared: Declared;
  layer: number[];
  specificity: number;
}

/** Whether a later declaration beats an earlier one. `!important` turns the layers round. */
function beats(later: Candidate, earlier: Candidate): boolean {
  const { isImportant = false } = later.declared;
  if (isImportant !== (earlier.declared.isImportant ?? false)) return isImportant;
  const byLayer = compareLayers(later.layer, earlier.layer) * (isImportant ? -1 : 1);
  return (byLayer || later.specificity - earlier.specificity) >= 0;
}

/** The declaration that wins for each variable on one element. Adds to `matched` what applies. */
export function cascade(
  blocks: Block[],
  tag: Tag,
  page: Page,
  matched: Set<Block>,
): Map<string, Declared> {
  const winners = new Map<string, Candidate>();
  for (const block of blocks) {
    if (block.when !== 'always' && block.when !== page.system) continue;
    const matching = block.selectors.filter((selector) => match(selector, tag, page.markers));
    if (matching.length === 0) continue;
    matched.add(block);
    const weight = Math.max(...matching.map(specificity));
    for (const declared of block.declarations) {
      if (declared.value === 'revert-layer') continue;
      const candidate = { declared, layer: block.layer, specificity: weight };
      const earlier = winners.get(declared.name);
      if (!earlier || beats(candidate, earlier)) winners.set(declared.name, candidate);
    }
  }
  return new Map([...winners].map(([name, { declared }]) => [name, declared]));
}

/** What a browser would make of a stylesheet on one page, inside `<body>`. */
export interface View {
  page: Page;
  /** The one scheme that `color-scheme` allows, if it allows only one. */
  ownScheme?: ModeName;
  /** The side that `light-dark()` takes. */
  scheme: ModeName;
  matched: Set<Block>;
  rootValues: Map<string, Computed>;
  values: Map<string, Computed>;
  /** The variables that hold a colour. */
  colours: Map<string, string>;
  cycles: Cycle[];
}

export function viewPage(sheet: Stylesheet, page: Page): View {
  const matched = new Set<Block>();
  const cycles: Cycle[] = [];
  const onRoot = cascade(sheet.blocks, 'html', page, matched);
  const onBody = cascade(sheet.blocks, 'body', page, matched);
  const colourScheme = onBody.get(COLOUR_SCHEME) ?? onRoot.get(COLOUR_SCHEME);
  const ownScheme = schemeNamed(colourScheme?.value ?? '');
  const scheme = page.scheme ?? ownScheme ?? page.system ?? 'light';
  const inline = [...onRoot].filter(([, { theme }]) => theme === 'inline');
  const rootValues = computeValues(onRoot, new Map(), scheme, cycles);
  const values = computeValues(new Map([...inline, ...onBody]), rootValues, scheme, cycles);

  const colours = new Map<string, string>();
  for (const [name, computed] of values) {
    const colour = toColour(computed, sheet);
    if (colour) colours.set(name, colour);
  }
  return { page, ownScheme, scheme, matched, rootValues, values, colours, cycles };
}

/** Whether every colour of `a` is the same in `b`. */
export const agreesWith = (a: View, b: View): boolean =>
  [...a.colours].every(([name, colour]) => b.colours.get(name) === colour);

export const haveSameColours = (a: View, b: View): boolean =>
  a.colours.size === b.colours.size && agreesWith(a, b);
