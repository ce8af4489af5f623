import type { TokenSet } from '@huewright/tokens';
import { pictureOf } from '../../formats/picture/picture';
import type { PluginContext } from '../../plugins/plugin';
import { createTokenFinder } from '../find-token';
import { readNames } from './names';
import { findPalettes } from './palettes';
import { withPage } from './page';

/** The set with the page and the chart palettes that the user, or else its names, point to. */
export function withRoles(
  set: TokenSet,
  { options, report }: Omit<PluginContext, 'cwd'>,
): TokenSet {
  // A picture's colours have no names to go by, and its reader has settled its page.
  if (pictureOf(set)) return set;
  const tools = { names: readNames(set), finder: createTokenFinder(set), report };
  const palettes = findPalettes(set, options.charts ?? [], tools);
  return withPage({ ...set, palettes }, options.background, tools);
}
