// The sets whose colours have no names in the tokens: the extended palette and the bright one.
import { createLabViews, type ColourInput, type Lab65 } from '@huewright/colour';
import { viewsOf } from '@huewright/design';
import { BACKGROUNDS, createPalettes, type ModeName } from '@huewright/tokens';
import type { Problem } from './problem';

// The first eight leave few places free. A series keeps its hue in both modes, but for the eleventh,
// which takes the room that is furthest from the page.
// prettier-ignore
const EXTENDED: Record<ModeName, Problem['windows']> = {
  light: {
    bronze: { home: '#9a6e35', l: [0.51, 0.63], c: [0.06, 0.12], h: [ 55,  90] },
    orchid: { home: '#b06cb0', l: [0.55, 0.68], c: [0.08, 0.16], h: [310, 345] },
    plum:   { home: '#38143a', l: [0.20, 0.32], c: [0.05, 0.10], h: [310, 350] },
    slate:  { home: '#4f7fa3', l: [0.52, 0.64], c: [0.05, 0.11], h: [220, 260] },
  },
  dark: {
    bronze: { home: '#926e46', l: [0.50, 0.60], c: [0.05, 0.12], h: [ 50,  90] },
    orchid: { home: '#a0447c', l: [0.50, 0.60], c: [0.09, 0.17], h: [320, 355] },
    lemon:  { home: '#f4ec7a', l: [0.88, 0.97], c: [0.10, 0.19], h: [ 98, 120] },
    slate:  { home: '#6870a3', l: [0.50, 0.64], c: [0.05, 0.10], h: [250, 295] },
  },
};

/** Four colours to follow the eight categorical ones, which are among `named` and stay as they are. */
export function extendedProblem(mode: ModeName, named: Record<string, string>): Problem {
  const firstEight = createPalettes(named).getDefaultCategoricalPalette(8, mode);
  const fixed = Object.fromEntries(firstEight.map((hex, i) => [`series ${i + 1}`, hex]));
  const names = Object.keys({ ...fixed, ...EXTENDED[mode] });
  return {
    mode,
    windows: EXTENDED[mode],
    fixed,
    groups: [
      [11.5, names.slice(0, 10)],
      [10.5, names],
    ],
  };
}

// Each window lies where most people use that one word, so a series has one name in both modes.
// There is no grey, which readers take for missing data.
// prettier-ignore
const BRIGHT: Record<ModeName, Problem['windows']> = {
  light: {
    blue:   { home: '#2a5cc4', l: [0.44, 0.54], c: [0.15, 0.19], h: [255, 266] },
    orange: { home: '#ea7317', l: [0.65, 0.69], c: [0.16, 0.19], h: [ 46,  56] },
    teal:   { home: '#11a592', l: [0.62, 0.66], c: [0.11, 0.13], h: [176, 186] },
    purple: { home: '#a66fe3', l: [0.60, 0.68], c: [0.15, 0.19], h: [300, 312] },
    red:    { home: '#cc3148', l: [0.51, 0.58], c: [0.17, 0.20], h: [ 17,  24] },
    yellow: { home: '#fad040', l: [0.85, 0.90], c: [0.14, 0.17], h: [ 91,  98], isFill: true },
    sky:    { home: '#92d8f5', l: [0.82, 0.87], c: [0.07, 0.10], h: [218, 235], isFill: true },
    brown:  { home: '#744026', l: [0.38, 0.46], c: [0.06, 0.09], h: [ 40,  60] },
  },
  dark: {
    blue:   { home: '#3a6ed8', l: [0.51, 0.60], c: [0.15, 0.19], h: [255, 266] },
    orange: { home: '#f7922a', l: [0.72, 0.78], c: [0.15, 0.18], h: [ 55,  70] },
    teal:   { home: '#14b8a0', l: [0.67, 0.74], c: [0.11, 0.14], h: [174, 184] },
    purple: { home: '#b57ef2', l: [0.66, 0.73], c: [0.15, 0.19], h: [300, 312] },
    red:    { home: '#ea4655', l: [0.59, 0.64], c: [0.18, 0.23], h: [ 20,  25] },
    yellow: { home: '#fde768', l: [0.90, 0.96], c: [0.12, 0.17], h: [ 96, 105] },
    sky:    { home: '#a8e4ff', l: [0.86, 0.92], c: [0.05, 0.09], h: [218, 235] },
    brown:  { home: '#935a2c', l: [0.50, 0.55], c: [0.08, 0.12], h: [ 52,  72] },
  },
};

// A weak cone can bring two colours closer than a missing one does.
const withWeakCones = createLabViews(
  (['protanopia', 'deuteranopia'] as const).flatMap((vision) =>
    [0.5, 0.7].map((severity) => ({ vision, severity })),
  ),
);

const views = (colour: ColourInput): Lab65[] => [...viewsOf(colour), ...withWeakCones(colour)];

/** Eight colours with a name each. It aims over the published targets, for the sake of other models. */
export function brightProblem(mode: ModeName): Problem {
  const names = Object.keys(BRIGHT[mode]);
  return {
    mode,
    windows: BRIGHT[mode],
    fixed: { page: BACKGROUNDS[mode] },
    views,
    contrast: 3.05,
    groups: [
      [15.6, names],
      [22, names.slice(0, 3)],
      [47, names.slice(0, 2)],
      [12, [...names, 'page']],
    ],
  };
}
