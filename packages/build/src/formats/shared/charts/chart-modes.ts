import { nameTokens, selectModes } from '@huewright/css';
import {
  indexTokens,
  valueIn,
  type ChartPalette,
  type PaletteType,
  type TokenSet,
} from '@huewright/tokens';
import type { WriteContext } from '../../../plugins/plugin';
import { problem } from '../../../problem';
import { pageColour } from '../../../sets/page-colour';
import { createFlattener } from './flatten';
import { inkOn, type Ink } from './ink';

export interface Swatch {
  name: string;
  /** `#rrggbb`. */
  colour: string;
}

export interface Palette {
  slug: string;
  type: PaletteType | 'cyclic' | 'bivariate';
  swatches: Swatch[];
  colours: string[];
}

/** One mode of a set, as a chart tool takes it. */
export interface ChartMode {
  name: string;
  /** What its files start with: `brand-dark`, or `brand` where only one mode is written. */
  stem: string;
  page: string;
  ink: Ink;
  palettes: Palette[];
  /** The tokens that are in no palette, where they were asked for. */
  others: Swatch[];
}

/** A set that names no chart palette, such as a brand's list of colours, is taken as one. */
function palettesOf(set: TokenSet, ids: string[]): ChartPalette[] {
  if (set.palettes.length > 0) return set.palettes.filter(({ tokens }) => tokens.length > 0);
  if (ids.length === 0) throw problem('no-colours', 'There are no colours to write.');
  return [{ slug: 'colours', type: 'categorical', tokens: ids }];
}

const typeOf = ({ type, tags = [] }: ChartPalette): Palette['type'] =>
  (['cyclic', 'bivariate'] as const).find((tag) => tags.includes(tag)) ?? type;

/** A mode is named by the user, so only its letters and digits reach a path. */
const forFileName = (mode: string): string => mode.replace(/[^\p{L}\p{N}]+/gu, '-');

/** The modes to write, with every colour as opaque hex. Warns of the colours that this changes. */
export function chartModes(
  set: TokenSet,
  { options, stem, format, report }: WriteContext,
  { withOthers = false } = {},
): ChartMode[] {
  const modes = selectModes(set, options);
  const names = nameTokens(set, { ...options, layers: undefined });
  const chosen = [...nameTokens(set, options).keys()];
  const palettes = palettesOf(set, chosen);
  const held = new Set(palettes.flatMap(({ tokens }) => tokens));
  const others = withOthers ? chosen.filter((id) => !held.has(id)) : [];
  const tokenById = indexTokens(set);
  const { flatten, warn } = createFlattener();

  const written = modes.map((mode): ChartMode => {
    const page = pageColour(set, mode, report);
    const swatchOf = (id: string): Swatch => {
      const name = names.get(id) ?? id;
      return { name, colour: flatten(name, valueIn(tokenById(id), mode).colour, page) };
    };
    return {
      name: mode,
      stem: modes.length > 1 ? `${stem}-${forFileName(mode)}` : stem,
      page,
      ink: inkOn(page),
      palettes: palettes.map((palette) => {
        const swatches = palette.tokens.map(swatchOf);
        const colours = swatches.map(({ colour }) => colour);
        return { slug: palette.slug, type: typeOf(palette), swatches, colours };
      }),
      others: others.map(swatchOf),
    };
  });
  warn(report, format);
  return written;
}
