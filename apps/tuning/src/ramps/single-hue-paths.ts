import type { ModeName } from '@huewright/tokens';

/** A point that a ramp passes through: CIE L*, then OKLCH chroma and hue. */
export type Knot = [lightness: number, chroma: number, hue: number];

interface RampPaths {
  /** The colour that every ramp starts from, just off the page. */
  zero: string;
  /** The colour that sequential and ordinal ramps end on. */
  end: string;
  /** Knots between `zero` and `end`. The turn in hue lengthens the ramp, so its steps are larger. */
  sequential: Record<string, Knot[]>;
  /** The four stops before `end`, evenly spaced in L*. The first has 3:1 on the page. */
  ordinal: Record<string, Knot[]>;
  /** Knots from `zero` to the last stop, whose L* is the same for every hue. */
  divergent: Record<string, Knot[]>;
}

/** The first release's value of each stop that has been redrawn since. */
export const FORMER_STOPS = { 'o-red-4-l': '#591424' };

// prettier-ignore
export const RAMP_PATHS: Record<ModeName, RampPaths> = {
  light: {
    zero: '#f5f5f3',
    end: '#0d0b12',
    sequential: {
      blue:   [[88, 0.04,  218], [72, 0.10, 234], [50, 0.15, 251], [30, 0.14, 262], [14, 0.08, 268]],
      red:    [[88, 0.045,  52], [72, 0.125, 37], [50, 0.18,  26], [30, 0.14,  15], [14, 0.07,   5]],
      green:  [[89, 0.055, 128], [74, 0.11, 143], [52, 0.12, 156], [31, 0.08, 168], [15, 0.04, 185]],
      purple: [[88, 0.045, 322], [72, 0.11, 315], [50, 0.16, 308], [30, 0.15, 302], [14, 0.08, 296]],
    },
    ordinal: {
      blue:   [[61, 0.125, 236], [46, 0.16, 254], [31, 0.15, 262], [17, 0.10, 272]],
      red:    [[61, 0.165,  34], [46, 0.19,  23], [32, 0.15,  17], [20, 0.10,  12]],
      green:  [[61, 0.14,  142], [46, 0.12, 156], [31, 0.09, 165], [18, 0.055, 175]],
      purple: [[61, 0.14,  315], [46, 0.17, 308], [31, 0.15, 302], [17, 0.10, 296]],
    },
    divergent: {
      red:    [[88, 0.05,  52], [72, 0.125,  38], [52, 0.18,  28], [36, 0.17,  22], [21, 0.12,  18]],
      blue:   [[88, 0.04, 228], [72, 0.095, 238], [52, 0.14, 249], [36, 0.14, 256], [21, 0.11, 262]],
      purple: [[88, 0.04, 325], [72, 0.10,  320], [52, 0.15, 315], [36, 0.16, 312], [21, 0.13, 310]],
      green:  [[88, 0.06, 130], [72, 0.12,  138], [52, 0.13, 147], [36, 0.11, 152], [21, 0.08, 156]],
      violet: [[88, 0.04, 288], [72, 0.095, 288], [52, 0.15, 288], [36, 0.17, 287], [21, 0.14, 285]],
    },
  },
  dark: {
    zero: '#1b1b1d',
    end: '#fdfcf8',
    sequential: {
      blue:   [[20, 0.06,  268], [36, 0.13, 261], [56, 0.14, 249], [75, 0.105, 232], [89, 0.05, 215]],
      red:    [[20, 0.06,    8], [36, 0.14,  18], [56, 0.18,  27], [75, 0.12,   38], [89, 0.05,  54]],
      green:  [[20, 0.04,  185], [36, 0.08, 168], [56, 0.12, 156], [75, 0.13,  143], [90, 0.07, 128]],
      purple: [[20, 0.065, 296], [36, 0.14, 301], [56, 0.16, 308], [75, 0.115, 315], [89, 0.045, 322]],
    },
    ordinal: {
      blue:   [[42.5, 0.15, 260], [57, 0.145, 249], [71, 0.115, 235], [85, 0.07, 222]],
      red:    [[42.5, 0.17,  18], [57, 0.18,   27], [71, 0.135,  36], [85, 0.07,  48]],
      green:  [[42.5, 0.10, 168], [57, 0.125, 156], [71, 0.135, 145], [85, 0.10, 132]],
      purple: [[42.5, 0.16, 302], [57, 0.16,  308], [71, 0.125, 314], [85, 0.07, 320]],
    },
    divergent: {
      red:    [[18, 0.055,  18], [34, 0.13,  22], [52, 0.175,  28], [70, 0.14,  38], [85, 0.075,  50]],
      blue:   [[18, 0.05,  260], [34, 0.11, 256], [52, 0.14,  250], [70, 0.12, 240], [85, 0.075, 228]],
      purple: [[18, 0.055, 310], [34, 0.12, 312], [52, 0.16,  315], [70, 0.14, 319], [85, 0.08,  324]],
      green:  [[18, 0.045, 156], [34, 0.09, 152], [52, 0.125, 147], [70, 0.14, 139], [85, 0.11,  130]],
      violet: [[18, 0.055, 285], [34, 0.13, 286], [52, 0.16,  288], [70, 0.125, 289], [85, 0.065, 290]],
    },
  },
};
