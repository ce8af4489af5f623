import * as abc from '@abcnews/palette';
import { toHex } from '@huewright/colour';
import * as hw from '@huewright/tokens';
import * as d3 from 'd3';

export interface Rival {
  name: string;
  colours: readonly string[];
  /** For one of ours: the words for its family, which wins or loses as one. */
  family?: string;
}

const OURS = 'Huewright';
const ABC = '@abcnews/palette';
const ABC_MODES = { light: abc.ColourMode.Light, dark: abc.ColourMode.Dark };

// Okabe and Ito, "Color Universal Design" (2008), with black last.
const OKABE_ITO = '#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #000000';
// Paul Tol, "Colour Schemes", SRON technical note.
const TOL_MUTED = '#cc6677 #332288 #ddcc77 #117733 #88ccee #882255 #44aa99 #999933 #aa4499';
const TOL_BRIGHT = '#4477aa #ee6677 #228833 #ccbb44 #66ccee #aa3377 #bbbbbb';
// Martijn Tennekes's cols4all package for R.
const FRIENDLY_7 = '#e65518 #f2b701 #009988 #88ccee #9467bd #225522 #882255';
// Matthew Petroff, "Accessible Color Sequences for Data Visualization" (2021).
const PETROFF_8 = '#1845fb #ff5e02 #c91f16 #c849a9 #adad7d #86c8dd #578dff #656364';
const PETROFF_10 =
  '#3f90da #ffa90e #bd1f01 #94a4a2 #832db6 #a96b59 #e76300 #b9ac70 #717581 #92dadd';

const ramp = (name: string, interpolator: (t: number) => string, stops: number): Rival => ({
  name,
  colours: d3.quantize(interpolator, stops).map((colour) => toHex(colour)),
});

/** The extended palette starts with the default eight, so it stands for both. */
const categorical = (mode: hw.ModeName, count: number): Rival[] => [
  {
    name: count > 8 ? `${OURS} extended` : OURS,
    colours: hw.getExtendedCategoricalPalette(12, mode),
    family: 'ours',
  },
  { name: ABC, colours: abc.getDefaultCategoricalPalette(8, ABC_MODES[mode]) },
  { name: 'cols4all friendly7', colours: FRIENDLY_7.split(' ') },
  { name: 'Petroff 8', colours: PETROFF_8.split(' ') },
  { name: 'Petroff 10', colours: PETROFF_10.split(' ') },
  { name: 'Okabe-Ito', colours: OKABE_ITO.split(' ') },
  { name: 'Tol muted', colours: TOL_MUTED.split(' ') },
  { name: 'Tol bright', colours: TOL_BRIGHT.split(' ') },
  { name: 'Tableau 10', colours: d3.schemeTableau10 },
  { name: 'Observable 10', colours: d3.schemeObservable10 },
  { name: 'ColorBrewer Paired', colours: d3.schemePaired },
];

function sequential(mode: hw.ModeName): Rival[] {
  const multiHue = Object.values(hw.MultiHuePalette).map((name) => ({
    ...ramp(`${OURS} ${name}`, hw.getMultiHueInterpolator(name, mode), 11),
    family: 'our multi-hue ramps',
  }));
  const singleHue = Object.values(hw.SequentialPalette).map((hue) => ({
    ...ramp(`${OURS} ${hue}`, hw.getSequentialContinuousPaletteInterpolator(hue, mode), 11),
    family: 'our single-hue ramps',
  }));
  const abcRamps = (['Blue', 'Red', 'Green', 'Purple'] as const).map((hue) =>
    ramp(
      `${ABC} ${hue.toLowerCase()}`,
      abc.getSequentialContinuousPaletteInterpolator(abc.SequentialPalette[hue], ABC_MODES[mode]),
      11,
    ),
  );
  return [
    ...multiHue,
    ...singleHue,
    ...abcRamps,
    ramp('viridis', d3.interpolateViridis, 11),
    ramp('magma', d3.interpolateMagma, 11),
    ramp('ColorBrewer Blues', d3.interpolateBlues, 11),
  ];
}

function diverging(mode: hw.ModeName): Rival[] {
  const pairs = ['RedBlue', 'PurpleGreen', 'RedViolet'] as const;
  const pairName = (pair: (typeof pairs)[number]): string => hw.DivergentPalette[pair].join('–');
  return [
    ...pairs.map((pair) => ({
      ...ramp(
        `${OURS} ${pairName(pair)}`,
        hw.getDivergentContinuousPaletteInterpolator(hw.DivergentPalette[pair], mode),
        21,
      ),
      family: 'ours',
    })),
    ...pairs.map((pair) =>
      ramp(
        `${ABC} ${pairName(pair)}`,
        abc.getDivergentContinuousPaletteInterpolator(abc.DivergentPalette[pair], ABC_MODES[mode]),
        21,
      ),
    ),
    ramp('ColorBrewer RdBu', d3.interpolateRdBu, 21),
    ramp('ColorBrewer PRGn', d3.interpolatePRGn, 21),
  ];
}

/**
 * Our palettes of a type and the others, less any with under `count` colours. Those with no dark
 * version stand in both modes.
 */
export function listRivals(type: hw.PaletteType, mode: hw.ModeName, count = 0): Rival[] {
  const rivals = { categorical, sequential, diverging }[type](mode, count);
  return rivals.filter(({ colours }) => colours.length >= count);
}
