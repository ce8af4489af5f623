import { compareLayers } from '../stylesheet/layers';
import type { Block, Declared } from '../stylesheet/stylesheet';
import { match, specificity } from './match';
import type { Page, Tag } from './page';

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
