import type { ModeName } from '@huewright/tokens';
import type { Problem } from './problem';

// Each home is the colour's value at commit 3a0daf2. People have charts in those colours, so
// none may move further than this.
const REACH = 8;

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
    reach: REACH,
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
    reach: REACH,
    groups: [
      [8, Object.keys(windows)],
      [12, major],
    ],
  };
}

// prettier-ignore
export const BASIC: Problem[] = [
  basicProblem('light', {
    blue:      { home: '#3798f4', l: [0.58, 0.67], c: [0.13, 0.17], h: [238, 258] },
    darkblue:  { home: '#112b6d', l: [0.28, 0.40], c: [0.08, 0.15], h: [252, 272] },
    pink:      { home: '#de728d', l: [0.60, 0.70], c: [0.12, 0.20], h: [345, 366] },
    purple:    { home: '#7948be', l: [0.45, 0.58], c: [0.13, 0.21], h: [293, 315] },
    teal:      { home: '#0f6962', l: [0.42, 0.62], c: [0.07, 0.11], h: [186, 205] },
    red:       { home: '#be170b', l: [0.51, 0.62], c: [0.17, 0.22], h: [ 24,  33] },
    darkred:   { home: '#66091c', l: [0.28, 0.40], c: [0.09, 0.15], h: [ 10,  30] },
    green:     { home: '#71a23c', l: [0.56, 0.67], c: [0.11, 0.18], h: [128, 150] },
    midblue:   { home: '#1b5fb1', l: [0.44, 0.54], c: [0.12, 0.19], h: [250, 263] },
    midred:    { home: '#951921', l: [0.41, 0.51], c: [0.12, 0.19], h: [ 12,  30] },
    orange:    { home: '#e96e00', l: [0.64, 0.69], c: [0.15, 0.20], h: [ 44,  58] },
    grey:      { home: '#919293', l: [0.58, 0.67], c: [0.00, 0.015], h: [240, 280] },
    darkgrey:  { home: '#25292f', l: [0.20, 0.36], c: [0.00, 0.015], h: [240, 280] },
    taupe:     { home: '#98826d', l: [0.54, 0.66], c: [0.03, 0.06], h: [ 45,  80] },
  }, LIGHT_CATEGORICAL, [['red', 'midred', 'darkred'], ['blue', 'midblue', 'darkblue']], 'darkgrey'),
  basicProblem('dark', {
    blue:      { home: '#1566d2', l: [0.53, 0.66], c: [0.14, 0.19], h: [246, 261] },
    lightblue: { home: '#abe3ff', l: [0.83, 0.92], c: [0.05, 0.09], h: [222, 250] },
    pink:      { home: '#d66583', l: [0.56, 0.74], c: [0.13, 0.21], h: [345, 365] },
    purple:    { home: '#b091fd', l: [0.52, 0.76], c: [0.12, 0.20], h: [293, 315] },
    teal:      { home: '#2fb3b1', l: [0.56, 0.78], c: [0.09, 0.13], h: [175, 203] },
    red:       { home: '#d0281d', l: [0.54, 0.67], c: [0.16, 0.205], h: [ 23,  33] },
    lightpink: { home: '#fec7bd', l: [0.83, 0.91], c: [0.045, 0.09], h: [  0,  30] },
    green:     { home: '#98c559', l: [0.68, 0.87], c: [0.12, 0.18], h: [126, 150] },
    midblue:   { home: '#61b2f2', l: [0.68, 0.79], c: [0.09, 0.15], h: [236, 256] },
    midred:    { home: '#f28784', l: [0.68, 0.79], c: [0.10, 0.16], h: [ 14,  30] },
    orange:    { home: '#fc8d26', l: [0.70, 0.79], c: [0.15, 0.19], h: [ 48,  66] },
    grey:      { home: '#6c6d6f', l: [0.49, 0.62], c: [0.00, 0.015], h: [240, 280] },
    lightgrey: { home: '#eeeeee', l: [0.90, 0.99], c: [0.00, 0.012], h: [ 80, 110] },
    taupe:     { home: '#b49883', l: [0.56, 0.78], c: [0.03, 0.06], h: [ 45,  80] },
  }, DARK_CATEGORICAL, [['lightpink', 'midred', 'red'], ['lightblue', 'midblue', 'blue']], 'lightgrey'),
];

// prettier-ignore
export const POLITICAL: Problem[] = [
  politicalProblem('light', {
    'p-red':        { home: '#c50109', l: [0.50, 0.61], c: [0.18, 0.23], h: [ 21,  30] },
    'p-blue':       { home: '#0748b0', l: [0.38, 0.52], c: [0.15, 0.21], h: [256, 265] },
    'p-black':      { home: '#282828', l: [0.20, 0.40], c: [0.00, 0.01], h: [240, 280] },
    'p-green':      { home: '#006c48', l: [0.40, 0.53], c: [0.07, 0.12], h: [152, 172] },
    'p-lightgreen': { home: '#4ba757', l: [0.60, 0.67], c: [0.14, 0.20], h: [134, 150] },
    'p-gold':       { home: '#bf8c00', l: [0.63, 0.68], c: [0.12, 0.15], h: [ 78,  94] },
    'p-brown':      { home: '#6e4029', l: [0.33, 0.50], c: [0.06, 0.10], h: [ 40,  64] },
    'p-lightblue':  { home: '#329bda', l: [0.62, 0.67], c: [0.11, 0.16], h: [230, 252] },
    'p-aqua':       { home: '#008897', l: [0.48, 0.65], c: [0.08, 0.12], h: [195, 222] },
    'p-orange':     { home: '#ca5400', l: [0.59, 0.69], c: [0.15, 0.20], h: [ 47,  56] },
    'p-purple':     { home: '#9554be', l: [0.48, 0.62], c: [0.14, 0.20], h: [300, 322] },
  }),
  politicalProblem('dark', {
    'p-red':        { home: '#e7282b', l: [0.54, 0.66], c: [0.18, 0.23], h: [ 21,  30] },
    'p-blue':       { home: '#237ef8', l: [0.53, 0.65], c: [0.16, 0.21], h: [254, 265] },
    'p-black':      { home: '#a4a5a5', l: [0.52, 0.88], c: [0.00, 0.01], h: [240, 280] },
    'p-green':      { home: '#1d8868', l: [0.49, 0.62], c: [0.08, 0.13], h: [152, 172] },
    'p-lightgreen': { home: '#72cc6b', l: [0.70, 0.86], c: [0.14, 0.20], h: [134, 150] },
    'p-gold':       { home: '#f3c231', l: [0.78, 0.89], c: [0.13, 0.17], h: [ 80,  96] },
    'p-brown':      { home: '#a46d48', l: [0.50, 0.66], c: [0.06, 0.10], h: [ 42,  68] },
    'p-lightblue':  { home: '#81cbfb', l: [0.74, 0.87], c: [0.07, 0.13], h: [228, 250] },
    'p-aqua':       { home: '#30b0bc', l: [0.60, 0.80], c: [0.09, 0.13], h: [192, 220] },
    'p-orange':     { home: '#f77c19', l: [0.67, 0.77], c: [0.15, 0.20], h: [ 44,  60] },
    'p-purple':     { home: '#a664c3', l: [0.52, 0.72], c: [0.14, 0.20], h: [300, 322] },
  }),
];
