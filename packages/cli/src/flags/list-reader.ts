// A list of colours as a token set, for where it stands among other inputs or in a baseline.
import { basename } from 'node:path';
import type { Plugin } from '@huewright/build';
import type { ListedColour } from '@huewright/colour';
import { createNamer, locateLine, type Source } from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';

export type ColourList = (Partial<ListedColour> & { colour: string })[];

export const isListFile = (input: unknown): input is string =>
  typeof input === 'string' && /\.(?:csv|tsv|txt)$/i.test(input);

/** A colour goes by its row's label, so that a baseline still knows it when a row is added above. */
export function listAsSet(list: ColourList, name: string): TokenSet {
  const uniqueName = createNamer();
  const tokens = list.map(({ colour, name: label }, i): Token => {
    const id = uniqueName(label || `colour-${i + 1}`);
    return { id, path: [id], layer: 'raw', values: { light: { colour } } };
  });
  const ids = tokens.map(({ id }) => id);
  return {
    metadata: { name },
    modes: ['light'],
    tokens,
    palettes: [{ slug: 'list', type: 'categorical', tokens: ids }],
    extensions: { list: {} },
  };
}

/** It goes after the user's own plugins, since one of them may read sheets as tokens. */
export const listReader = (read: (source: Source) => ColourList): Plugin => ({
  name: 'colour-list',
  read(source, { keepPlaces }) {
    if (!isListFile(source.path)) return undefined;
    const list = read(source);
    const set = listAsSet(list, basename(source.path));
    keepPlaces?.(set.tokens, (token) => {
      const { line = 1, column } = list[set.tokens.indexOf(token)]!;
      return locateLine(source, line, column);
    });
    return set;
  },
});
