import { blend, parseCssColour, toHex } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { backgroundOf, hasValueIn, valueIn, type TokenSet } from '@huewright/tokens';
import { createTokenFinder } from './find-token';

/**
 * The opaque colour of the page: the set's own, else its `bg-primary`, else white or near-black.
 * @internal
 */
export function pageColour(
  set: TokenSet,
  mode: string,
  report?: Report,
  { find } = createTokenFinder(set),
): string {
  const canvas = backgroundOf({ axes: set.axes }, mode);
  const found = find('bg-primary');
  const token = found && hasValueIn(found, mode) ? found : undefined;
  const own =
    set.backgrounds && Object.hasOwn(set.backgrounds, mode)
      ? set.backgrounds[mode]
      : token && valueIn(token, mode).colour;
  const fixed = parseCssColour(own ?? canvas);
  if (!fixed) {
    const message = `The page of the mode "${mode}" is ${own}, which is not a fixed colour, so ${canvas} stands in for it.`;
    report?.({ severity: 'warning', code: 'not-a-fixed-colour', message });
  }
  return toHex(blend(fixed ?? canvas, canvas));
}
