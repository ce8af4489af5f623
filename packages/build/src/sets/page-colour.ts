import { blend, parseCssColour, toHex } from '@huewright/colour';
import { backgroundOf, valueIn, type TokenSet } from '@huewright/tokens';
import { createTokenFinder } from './find-token';

/** The opaque colour of the page: the set's own, else its `bg-primary`, else white or near-black. */
export function pageColour(set: TokenSet, mode: string, { find } = createTokenFinder(set)): string {
  const canvas = backgroundOf({ axes: set.axes }, mode);
  const token = find('bg-primary');
  const own =
    set.backgrounds && Object.hasOwn(set.backgrounds, mode)
      ? set.backgrounds[mode]
      : token && valueIn(token, mode).colour;
  return toHex(blend(parseCssColour(own ?? canvas) ?? canvas, canvas));
}
