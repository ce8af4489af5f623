import type { TokenSet } from '@huewright/tokens';
import type { PluginContext } from '../../plugins/plugin';
import { createTokenFinder } from '../find-token';
import { withPalettes } from './palettes';
import { withPage } from './page';

/** A picture's colours have no names to go by, and its reader has settled its page. */
export const isPicture = (set: TokenSet): boolean => set.extensions?.picture !== undefined;

/** The set with the page and the chart palettes that the user, or else its names, point to. */
export function withRoles(
  set: TokenSet,
  { options, report }: Omit<PluginContext, 'cwd'>,
): TokenSet {
  if (isPicture(set)) return set;
  const finder = createTokenFinder(set);
  const charted = withPalettes(set, options.charts ?? [], finder, report);
  return withPage(charted, options.background, finder, report);
}
