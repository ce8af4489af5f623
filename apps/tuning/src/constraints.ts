import type { ModeName } from '@huewright/tokens';

/** The least, the preferred and the most. */
export type Span = [least: number, preferred: number, most: number];

/** Where in OKLCH a colour still looks like its name, and where it looks best. */
export interface Window {
  l: Span;
  c: Span;
  h: Span;
}

export interface Problem {
  mode: ModeName;
  windows: Record<string, Window>;
  /** Colours that must all be this far apart under every vision. */
  groups: [separation: number, names: string[]][];
  /** Colours that must get darker in this order under every vision. */
  darkening?: string[][];
}

const LIGHT_CATEGORICAL = ['blue', 'darkblue', 'pink', 'purple', 'teal', 'red', 'darkred', 'green'];
const DARK_CATEGORICAL = [
  'blue',
  'lightblue',
  'pink',
  'purple',
  'teal',
  'red',
  'lightpink',
  'green',
];

function basicProblem(
  mode: ModeName,
  windows: Problem['windows'],
  order: string[],
  sides: string[][],
  na: string,
): Problem {
  return {
    mode,
    windows,
    groups: [
      [15, order],
      [22, order.slice(0, 3)],
      [17, order.slice(0, 4)],
      [12, [...order.slice(0, 2), 'teal', 'orange', 'grey']],
      [12, ['taupe', 'purple', 'blue']],
      [10, [...sides.flat(), 'grey', na]],
    ],
    darkening: sides,
  };
}

function politicalProblem(mode: ModeName, windows: Problem['windows']): Problem {
  const major = ['p-red', 'p-blue', 'p-black', 'p-green', 'p-lightgreen'];
  return {
    mode,
    windows,
    groups: [
      [8, Object.keys(windows)],
      [12, major],
    ],
  };
}

// prettier-ignore
export const BASIC: Problem[] = [
  basicProblem('light', {
    blue:      { l: [0.58, 0.63, 0.67], c: [0.13, 0.15, 0.17], h: [238, 249, 258] },
    darkblue:  { l: [0.28, 0.35, 0.40], c: [0.08, 0.12, 0.15], h: [252, 262, 272] },
    pink:      { l: [0.60, 0.67, 0.70], c: [0.12, 0.16, 0.20], h: [345, 356, 366] },
    purple:    { l: [0.45, 0.52, 0.58], c: [0.13, 0.17, 0.21], h: [293, 302, 315] },
    teal:      { l: [0.42, 0.52, 0.62], c: [0.07, 0.09, 0.11], h: [186, 194, 205] },
    red:       { l: [0.51, 0.57, 0.62], c: [0.17, 0.20, 0.22], h: [ 24,  28,  33] },
    darkred:   { l: [0.28, 0.35, 0.40], c: [0.09, 0.12, 0.15], h: [ 10,  20,  30] },
    green:     { l: [0.56, 0.63, 0.67], c: [0.11, 0.15, 0.18], h: [128, 138, 150] },
    midblue:   { l: [0.44, 0.49, 0.54], c: [0.12, 0.15, 0.19], h: [250, 256, 263] },
    midred:    { l: [0.41, 0.46, 0.51], c: [0.12, 0.16, 0.19], h: [ 12,  24,  30] },
    orange:    { l: [0.64, 0.67, 0.69], c: [0.15, 0.18, 0.20], h: [ 44,  51,  58] },
    grey:      { l: [0.58, 0.66, 0.67], c: [0.00, 0.005, 0.015], h: [240, 260, 280] },
    darkgrey:  { l: [0.20, 0.28, 0.36], c: [0.00, 0.005, 0.015], h: [240, 260, 280] },
    taupe:     { l: [0.54, 0.62, 0.66], c: [0.03, 0.045, 0.06], h: [ 45,  62,  80] },
  }, LIGHT_CATEGORICAL, [['red', 'midred', 'darkred'], ['blue', 'midblue', 'darkblue']], 'darkgrey'),
  basicProblem('dark', {
    blue:      { l: [0.53, 0.61, 0.66], c: [0.14, 0.16, 0.19], h: [246, 253, 261] },
    lightblue: { l: [0.83, 0.87, 0.92], c: [0.05, 0.07, 0.09], h: [222, 238, 250] },
    pink:      { l: [0.56, 0.68, 0.74], c: [0.13, 0.17, 0.21], h: [345, 355, 365] },
    purple:    { l: [0.52, 0.70, 0.76], c: [0.12, 0.15, 0.20], h: [293, 302, 315] },
    teal:      { l: [0.56, 0.68, 0.78], c: [0.09, 0.11, 0.13], h: [175, 190, 203] },
    red:       { l: [0.54, 0.62, 0.67], c: [0.16, 0.18, 0.205], h: [ 23,  28,  33] },
    lightpink: { l: [0.83, 0.87, 0.91], c: [0.045, 0.07, 0.09], h: [  0,  14,  30] },
    green:     { l: [0.68, 0.78, 0.87], c: [0.12, 0.15, 0.18], h: [126, 138, 150] },
    midblue:   { l: [0.68, 0.74, 0.79], c: [0.09, 0.12, 0.15], h: [236, 246, 256] },
    midred:    { l: [0.68, 0.74, 0.79], c: [0.10, 0.13, 0.16], h: [ 14,  22,  30] },
    orange:    { l: [0.70, 0.75, 0.79], c: [0.15, 0.17, 0.19], h: [ 48,  57,  66] },
    grey:      { l: [0.49, 0.53, 0.62], c: [0.00, 0.005, 0.015], h: [240, 260, 280] },
    lightgrey: { l: [0.90, 0.95, 0.99], c: [0.00, 0.003, 0.012], h: [ 80,  95, 110] },
    taupe:     { l: [0.56, 0.70, 0.78], c: [0.03, 0.045, 0.06], h: [ 45,  62,  80] },
  }, DARK_CATEGORICAL, [['lightpink', 'midred', 'red'], ['lightblue', 'midblue', 'blue']], 'lightgrey'),
];

// prettier-ignore
export const POLITICAL: Problem[] = [
  politicalProblem('light', {
    'p-red':        { l: [0.50, 0.57, 0.61], c: [0.18, 0.21, 0.23], h: [ 21,  26,  30] },
    'p-blue':       { l: [0.38, 0.46, 0.52], c: [0.15, 0.18, 0.21], h: [256, 260, 265] },
    'p-black':      { l: [0.20, 0.28, 0.40], c: [0.00, 0.00, 0.01], h: [240, 260, 280] },
    'p-green':      { l: [0.40, 0.47, 0.53], c: [0.07, 0.10, 0.12], h: [152, 162, 172] },
    'p-lightgreen': { l: [0.60, 0.64, 0.67], c: [0.14, 0.17, 0.20], h: [134, 141, 150] },
    'p-gold':       { l: [0.63, 0.67, 0.68], c: [0.12, 0.14, 0.15], h: [ 78,  86,  94] },
    'p-brown':      { l: [0.33, 0.42, 0.50], c: [0.06, 0.08, 0.10], h: [ 40,  50,  64] },
    'p-lightblue':  { l: [0.62, 0.66, 0.67], c: [0.11, 0.13, 0.16], h: [230, 240, 252] },
    'p-aqua':       { l: [0.48, 0.57, 0.65], c: [0.08, 0.10, 0.12], h: [195, 208, 222] },
    'p-orange':     { l: [0.59, 0.67, 0.69], c: [0.15, 0.18, 0.20], h: [ 47,  50,  56] },
    'p-purple':     { l: [0.48, 0.55, 0.62], c: [0.14, 0.17, 0.20], h: [300, 311, 322] },
  }),
  politicalProblem('dark', {
    'p-red':        { l: [0.54, 0.61, 0.66], c: [0.18, 0.21, 0.23], h: [ 21,  26,  30] },
    'p-blue':       { l: [0.53, 0.59, 0.65], c: [0.16, 0.19, 0.21], h: [254, 259, 265] },
    'p-black':      { l: [0.52, 0.72, 0.88], c: [0.00, 0.00, 0.01], h: [240, 260, 280] },
    'p-green':      { l: [0.49, 0.55, 0.62], c: [0.08, 0.11, 0.13], h: [152, 162, 172] },
    'p-lightgreen': { l: [0.70, 0.77, 0.86], c: [0.14, 0.17, 0.20], h: [134, 141, 150] },
    'p-gold':       { l: [0.78, 0.84, 0.89], c: [0.13, 0.15, 0.17], h: [ 80,  88,  96] },
    'p-brown':      { l: [0.50, 0.58, 0.66], c: [0.06, 0.08, 0.10], h: [ 42,  54,  68] },
    'p-lightblue':  { l: [0.74, 0.81, 0.87], c: [0.07, 0.10, 0.13], h: [228, 238, 250] },
    'p-aqua':       { l: [0.60, 0.70, 0.80], c: [0.09, 0.11, 0.13], h: [192, 205, 220] },
    'p-orange':     { l: [0.67, 0.72, 0.77], c: [0.15, 0.18, 0.20], h: [ 44,  52,  60] },
    'p-purple':     { l: [0.52, 0.64, 0.72], c: [0.14, 0.17, 0.20], h: [300, 311, 322] },
  }),
];
