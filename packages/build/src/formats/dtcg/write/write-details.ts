import type { TokenSet } from '@huewright/tokens';
import type { SetDetails } from '../set/set-details';

/** What a set has and DTCG lacks, with each token under the name that it is written as. */
export function writeDetails(
  set: TokenSet,
  prefixes: TokenSet['prefixes'],
  paths: Map<string, string[]>,
): SetDetails {
  const isWritten = (id: string): boolean => paths.has(id);
  const toName = (id: string): string => paths.get(id)?.join('.') ?? id;
  const palettes = set.palettes
    .filter(({ tokens }) => tokens.every(isWritten))
    .map((palette) => ({ ...palette, tokens: palette.tokens.map(toName), extensions: undefined }));
  const pairs = set.pairs
    ?.filter(({ foreground, background }) => isWritten(foreground) && isWritten(background))
    .map((pair) => ({
      ...pair,
      foreground: toName(pair.foreground),
      background: toName(pair.background),
    }));
  const { metadata, backgrounds } = set;
  return {
    metadata,
    prefixes,
    backgrounds,
    palettes: palettes.length > 0 ? palettes : undefined,
    pairs,
  };
}
