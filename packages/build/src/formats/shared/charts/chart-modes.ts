import { nameTokens, selectModes } from '@huewright/css';
import {
  hasValueIn,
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
  /** The colours of each default palette. The tool keeps its own where the set has none. */
  defaults: Partial<Record<PaletteType, string[]>>;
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

/** A tool has one default of each type. It is the palette named after the type, else the first. */
export function defaultPalette(palettes: Palette[], type: PaletteType): Palette | undefined {
  const ofType = palettes.filter((palette) => palette.type === type);
  return ofType.find(({ slug }) => slug === type) ?? ofType[0];
}

function defaultsOf(palettes: Palette[]): ChartMode['defaults'] {
  const [sequential, diverging] = (['sequential', 'diverging'] as const)
    .map((type) => defaultPalette(palettes, type)?.colours)
    // A gradient needs two stops.
    .map((stops) => (stops?.length === 1 ? [...stops, ...stops] : stops));
  return { categorical: defaultPalette(palettes, 'categorical')?.colours, sequential, diverging };
}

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
    const isHere = (id: string): boolean => hasValueIn(tokenById(id), mode);
    const swatchOf = (id: string): Swatch => {
      const name = names.get(id) ?? id;
      return { name, colour: flatten(name, valueIn(tokenById(id), mode).colour, page) };
    };
    const flattened = palettes
      .filter(({ tokens }) => tokens.some(isHere))
      .map((palette): Palette => {
        const swatches = palette.tokens.filter(isHere).map(swatchOf);
        const colours = swatches.map(({ colour }) => colour);
        return { slug: palette.slug, type: typeOf(palette), swatches, colours };
      });
    return {
      name: mode,
      stem: modes.length > 1 ? `${stem}-${forFileName(mode)}` : stem,
      page,
      ink: inkOn(page),
      palettes: flattened,
      defaults: defaultsOf(flattened),
      others: others.filter(isHere).map(swatchOf),
    };
  });
  warn(report, format);
  return written;
}
