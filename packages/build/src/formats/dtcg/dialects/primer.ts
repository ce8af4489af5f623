// GitHub's Primer: `alpha` beside `$value`, and values by theme in `org.primer.overrides`.
import { isJsonObject } from '@huewright/diagnostics';
import { isDarkMode } from '@huewright/tokens';
import { withAlpha } from '../../shared/colour-text';
import { childOf, childrenOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import type { Plan } from '../resolver/plan';
import { extensionOf, mayBeColour, type Leaf } from '../tokens/leaf';
import { addAdjustment, addRewrite, listTokens, omit, type Dialect } from './dialect';
import { applyMode, bindModes, findMode, holdsKeys, listModes } from './token-modes';

const NAME = 'Primer';
const OVERRIDES = 'org.primer.overrides';

const overridesOf = (leaf: Leaf): Place | undefined => extensionOf(leaf, OVERRIDES);

function applyOverrides(start: Plan, reading: Reading): Plan {
  const leaves = listTokens(start, reading).map(({ leaf }) => leaf);
  const lists = leaves.filter(mayBeColour).flatMap((leaf) => overridesOf(leaf) ?? []);
  for (const list of lists) reading.readAs(list, NAME);
  const { plan, isNew, modeIn } = bindModes(
    start,
    listModes(lists.flatMap(childrenOf)),
    'light',
    reading,
  );
  const usesBase = lists.find(({ value }) => JSON.stringify(value).includes('{base.color.'));
  if (isNew && usesBase) {
    const message =
      'Primer has a file of base colours for each theme, and here every theme uses the same one. List each in its context of a resolver.';
    reading.warnOnce(usesBase, 'mode-mismatch', message);
  }

  return addRewrite(plan, (leaf, choice) => {
    const overrides = overridesOf(leaf);
    if (!overrides) return leaf;
    // As in Primer's own build, `dark-dimmed` takes what `dark` has where it has nothing itself.
    const theme = modeIn(choice);
    const chosen =
      findMode(overrides, theme) ?? findMode(overrides, isDarkMode(theme) ? 'dark' : 'light');
    const themed = applyMode(leaf, chosen, OVERRIDES);
    const alpha = chosen && holdsKeys(chosen) ? childOf(chosen, 'alpha') : undefined;
    return alpha?.value === undefined ? themed : applyAlpha(themed, alpha, reading);
  });
}

function applyAlpha(leaf: Leaf, place: Place, reading: Reading): Leaf {
  const { alpha } = leaf.json;
  const isChild = isJsonObject(alpha) && !('$ref' in alpha);
  if (alpha === undefined || isChild || !mayBeColour(leaf)) return leaf;
  reading.readAs(leaf.place, NAME);
  const plain = { ...leaf, json: omit(leaf.json, 'alpha') };
  // Primer's own build takes 1 for "as it is", even where the colour is translucent.
  if (alpha === null || alpha === 1) return plain;
  return addAdjustment(plain, {
    numbers: [{ ...place, value: alpha }],
    apply: (colour, [amount = NaN]) =>
      amount >= 0 && amount <= 1
        ? withAlpha(colour, amount)
        : reading.error(place, 'invalid-colour', '"alpha" must be a number from 0 to 1.'),
  });
}

export const dialect: Dialect = (start, reading) => {
  const plan = reading.hasMark(OVERRIDES) ? applyOverrides(start, reading) : start;
  return addRewrite(plan, (leaf) =>
    'alpha' in leaf.json ? applyAlpha(leaf, childOf(leaf.place, 'alpha'), reading) : leaf,
  );
};
