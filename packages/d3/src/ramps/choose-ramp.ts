import {
  DivergentPalette,
  getCyclicInterpolator,
  getDivergentContinuousPaletteInterpolator,
  getMultiHueInterpolator,
  getSequentialContinuousPaletteInterpolator,
  MultiHuePalette,
  SequentialPalette,
  type Interpolator,
} from '@huewright/tokens';
import { choose } from '../options';
import type { ColourScaleOptions } from '../scale/options';
import { cssRamp, variablesOf } from './css-ramp';
import { fitToMarks } from './marks';
import { blendStops, type ScaleMode, type ScalePalette } from './ramp';

export interface ChosenRamp {
  family: 'single-hue' | 'multi-hue' | 'divergent' | 'cyclic' | 'own';
  interpolator: Interpolator;
}

const isDivergent = (palette: unknown): palette is DivergentPalette => Array.isArray(palette);

/** An array names two hues, but is easily taken for the place to list colours. */
export function refuseBareStops(palette: ScalePalette): void {
  const hues: string[] = Object.values(DivergentPalette).flat();
  if (isDivergent(palette) && palette.some((hue) => !hues.includes(hue)))
    throw new RangeError(
      `A diverging palette is a pair such as ["red","blue"]. Give colours of your own as { stops: ${JSON.stringify(palette)} }.`,
    );
}

export function refuseMiddle(palette: unknown): never {
  throw new RangeError(
    `The palette "${palette}" has no middle. Use a diverging one, such as ["red","blue"].`,
  );
}

function cyclic(mode: ScaleMode): Interpolator {
  if (mode !== 'css') return getCyclicInterpolator(mode);
  const oneTurn = cssRamp([...variablesOf('cyclic', 12), ...variablesOf('cyclic', 1)]);
  return (t) => oneTurn(t - Math.floor(t));
}

function divergent(pair: DivergentPalette, mode: ScaleMode): Interpolator {
  refuseBareStops(pair);
  // Made in any mode, since it checks the pair.
  const ramp = getDivergentContinuousPaletteInterpolator(pair, mode === 'css' ? 'light' : mode);
  if (mode !== 'css') return ramp;
  const isListed = Object.values(DivergentPalette).some((listed) => `${listed}` === `${pair}`);
  const stops = variablesOf(`divergent-${(isListed ? pair : pair.toReversed()).join('-')}`, 21);
  return cssRamp(isListed ? stops : stops.reverse());
}

function familyOf(palette: ScalePalette): ChosenRamp['family'] {
  if (palette instanceof Object) return isDivergent(palette) ? 'divergent' : 'own';
  const families: Record<string, ChosenRamp['family']> = {};
  for (const hue of Object.values(SequentialPalette)) families[hue] = 'single-hue';
  for (const name of Object.values(MultiHuePalette)) families[name] = 'multi-hue';
  families.cyclic = 'cyclic';
  return choose('palette', families, palette);
}

function interpolatorOf(palette: ScalePalette, mode: ScaleMode): Interpolator {
  if (isDivergent(palette)) return divergent(palette, mode);
  if (typeof palette === 'function') return (t) => palette(Math.max(0, Math.min(1, t)));
  if (typeof palette === 'object') return blendStops(palette, mode);
  if (palette === 'cyclic') return cyclic(mode);
  if (mode === 'css') return cssRamp(variablesOf(`sequential-${palette}`, 11));
  return familyOf(palette) === 'single-hue'
    ? getSequentialContinuousPaletteInterpolator(palette as SequentialPalette, mode)
    : getMultiHueInterpolator(palette as MultiHuePalette, mode);
}

export const rampOf = (palette: ScalePalette = 'blue', mode: ScaleMode = 'light'): ChosenRamp => ({
  family: familyOf(palette),
  interpolator: interpolatorOf(palette, mode),
});

/** The ramp that the options ask for, in their mode and direction. */
export function chooseRamp({ mode = 'light', middle, ...options }: ColourScaleOptions): ChosenRamp {
  const { palette = middle === undefined ? 'blue' : DivergentPalette.RedBlue } = options;
  const family = familyOf(palette as ScalePalette);
  const rampIn = (shown: ScaleMode): Interpolator => interpolatorOf(palette as ScalePalette, shown);
  if (middle !== undefined && typeof palette === 'string') refuseMiddle(palette);
  const diverges = middle !== undefined || family === 'divergent';
  const fit =
    options.marks !== undefined &&
    choose('marks', { dots: fitToMarks, lines: fitToMarks }, options.marks);
  const interpolator = fit ? fit(rampIn, mode, diverges) : rampIn(mode);
  return { family, interpolator: options.reverse ? (t) => interpolator(1 - t) : interpolator };
}
