import * as abc from '@abcnews/palette';
import { toHex } from '@huewright/colour';
import * as hw from '@huewright/tokens';
import * as d3 from 'd3';

export interface Rival {
  name: string;
  colours: readonly string[];
}

export const OURS = 'Huewright';
const ABC = '@abcnews/palette';

// Okabe and Ito, "Color Universal Design" (2008), with black last.
const OKABE_ITO = '#e69f00 #56b4e9 #009e73 #f0e442 #0072b2 #d55e00 #cc79a7 #000000';
// Paul Tol, "Colour Schemes", SRON technical note.
const TOL_MUTED = '#cc6677 #332288 #ddcc77 #117733 #88ccee #882255 #44aa99 #999933 #aa4499';
const TOL_BRIGHT = '#4477aa #ee6677 #228833 #ccbb44 #66ccee #aa3377 #bbbbbb';

const ramp = (name: string, interpolator: (t: number) => string, stops: number): Rival => ({
  name,
  colours: d3.quantize(interpolator, stops).map((colour) => toHex(colour)),
});

/** Our palettes and the others of each type. Those with no dark version stand in both modes. */
export function listRivals(mode: hw.ModeName): Record<hw.PaletteType, Rival[]> {
  const abcMode = mode === 'light' ? abc.ColourMode.Light : abc.ColourMode.Dark;
  const hues = ['Blue', 'Red', 'Green', 'Purple'] as const;
  const pairs = ['RedBlue', 'PurpleGreen', 'RedViolet'] as const;
  const pairName = (pair: (typeof pairs)[number]): string => hw.DivergentPalette[pair].join('–');
  return {
    categorical: [
      { name: OURS, colours: hw.getDefaultCategoricalPalette(8, mode) },
      { name: ABC, colours: abc.getDefaultCategoricalPalette(8, abcMode) },
      { name: 'Okabe-Ito', colours: OKABE_ITO.split(' ') },
      { name: 'Tol muted', colours: TOL_MUTED.split(' ') },
      { name: 'Tol bright', colours: TOL_BRIGHT.split(' ') },
      { name: 'Tableau 10', colours: d3.schemeTableau10 },
      { name: 'Observable 10', colours: d3.schemeObservable10 },
    ],
    sequential: [
      ...hues.map((hue) =>
        ramp(
          `${OURS} ${hue.toLowerCase()}`,
          hw.getSequentialContinuousPaletteInterpolator(hw.SequentialPalette[hue], mode),
          11,
        ),
      ),
      ...hues.map((hue) =>
        ramp(
          `${ABC} ${hue.toLowerCase()}`,
          abc.getSequentialContinuousPaletteInterpolator(abc.SequentialPalette[hue], abcMode),
          11,
        ),
      ),
      ramp('viridis', d3.interpolateViridis, 11),
      ramp('magma', d3.interpolateMagma, 11),
      ramp('ColorBrewer Blues', d3.interpolateBlues, 11),
    ],
    diverging: [
      ...pairs.map((pair) =>
        ramp(
          `${OURS} ${pairName(pair)}`,
          hw.getDivergentContinuousPaletteInterpolator(hw.DivergentPalette[pair], mode),
          21,
        ),
      ),
      ...pairs.map((pair) =>
        ramp(
          `${ABC} ${pairName(pair)}`,
          abc.getDivergentContinuousPaletteInterpolator(abc.DivergentPalette[pair], abcMode),
          21,
        ),
      ),
      ramp('ColorBrewer RdBu', d3.interpolateRdBu, 21),
      ramp('ColorBrewer PRGn', d3.interpolatePRGn, 21),
    ],
  };
}
