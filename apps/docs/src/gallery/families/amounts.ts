// The families that show how much.
import { toHex } from '@huewright/colour';
import { createColourScale, type ScaleMode } from '@huewright/d3';
import * as hw from '@huewright/tokens';
import type { Choice } from '../../charts/choice';
import { numbered, type Family, type Role } from './family';

const CYCLIC_STOPS = 12;

/** The colours that a map gets when it asks for so many classes. */
function classesOf({ count, ramp, mode }: Choice): Role[] {
  const thresholds = [...Array(count).keys()].slice(1);
  const coloursIn = (mode: ScaleMode): string[] =>
    createColourScale([0, count], { palette: ramp, thresholds, mode }).range();
  const css = coloursIn('css');
  const colours = coloursIn(mode).map((colour) => toHex(colour));
  return numbered(colours).map((role, i) => ({ ...role, css: css[i] }));
}

export const sequential: Family = {
  type: 'sequential',
  summary: 'Amounts from little to much, in one hue.',
  count: { label: 'Steps', least: 2, most: 10, usual: 5 },
  variants: Object.values(hw.SequentialPalette).map((ramp) => ({ ramp })),
  charts: ['choropleth', 'heat-map'],
  roles: classesOf,
};

export const multiHue: Family = {
  type: 'sequential',
  summary: 'Amounts through several hues, for heat maps.',
  count: { label: 'Steps', least: 2, most: 10, usual: 7 },
  variants: Object.values(hw.MultiHuePalette).map((ramp) => ({ ramp })),
  charts: ['choropleth', 'rate-grid', 'heat-map'],
  roles: classesOf,
};

export const divergent: Family = {
  type: 'diverging',
  summary: 'Amounts on either side of a middle that matters.',
  count: { label: 'Steps on each side', least: 1, most: 10, usual: 5 },
  // Cool comes first, as a scale from low to high wants it.
  variants: [{ hues: ['blue', 'red'] }, { hues: ['purple', 'green'] }, { hues: ['violet', 'red'] }],
  charts: ['year-of-hours', 'stripes'],
  roles: ({ count, hues, mode }) =>
    numbered(hw.getDivergentSteppedPalette(count, hues, mode), -count),
};

export const cyclic: Family = {
  type: 'categorical',
  summary: 'Hours, seasons and directions, which come round again.',
  charts: ['migration'],
  isBlended: true,
  roles({ mode }) {
    const turn = hw.getCyclicInterpolator(mode);
    const stops = Array.from({ length: CYCLIC_STOPS }, (_, i) => toHex(turn(i / CYCLIC_STOPS)));
    return numbered(stops, 0);
  },
};

export const bivariate: Family = {
  type: 'categorical',
  summary: 'Two amounts on one map.',
  count: { label: 'Classes of each', least: 2, most: 4, usual: 3 },
  variants: Object.values(hw.BivariatePalette).map((square) => ({ square })),
  charts: ['two-variables'],
  isSquare: true,
  isBlended: true,
  roles: ({ count, square, mode }) =>
    hw
      .getBivariatePalette(count, square, mode)
      .map((row, y) =>
        row.map((colour, x) => ({
          colour,
          role: `x ${x}, y ${y}`,
          css: `var(--hw-bivariate-${square}-${count}x${count}-${y}-${x})`,
        })),
      )
      // As in the legend, low values are at the bottom.
      .reverse()
      .flat(),
};
