import { describeAccessibility } from '@huewright/design';
import { toPaletteJSON } from '@huewright/palettejson';
import type { TokenSet } from '@huewright/tokens';
import type { WriteContext } from '../../plugins/plugin';
import { printJson } from '../shared/print-json';
import { selectModes } from '@huewright/css';

/** An audit compares every pair, and a longer list is a catalogue rather than a chart's palette. */
const MOST_AUDITED = 256;

export function writePaletteJson(set: TokenSet, { options, report }: WriteContext): string {
  const { layers, minify } = options;
  const isWholeSet = set.palettes.length === 0;
  const tokens =
    layers && isWholeSet ? set.tokens.filter(({ layer }) => layers.includes(layer)) : set.tokens;

  const values = set.tokens.flatMap((token) => Object.values(token.values));
  const held = new Set([
    ...set.palettes.flatMap((palette) => palette.tokens),
    ...values.map(({ alias }) => alias),
  ]);
  const loose = isWholeSet ? 0 : set.tokens.filter(({ id }) => !held.has(id)).length;
  if (loose > 0)
    report({
      severity: 'info',
      code: 'not-in-a-palette',
      message: `PaletteJSON holds chart palettes, so it leaves out the tokens that are in none: ${loose}.`,
    });

  const document = toPaletteJSON(
    { ...set, tokens, modes: selectModes(set, options) },
    {
      report,
      accessibility: (colours, palette) =>
        colours.length > MOST_AUDITED ? undefined : describeAccessibility(colours, palette),
    },
  );
  return printJson(document, minify);
}
