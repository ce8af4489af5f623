import { createPalettes, type ModeName } from '@huewright/tokens';
import type { Problem } from './problem';

// The first eight leave few places free. A series keeps its hue in both modes, but for the eleventh,
// which takes the room that is furthest from the page.
// prettier-ignore
const WINDOWS: Record<ModeName, Problem['windows']> = {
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
  const names = Object.keys({ ...fixed, ...WINDOWS[mode] });
  return {
    mode,
    windows: WINDOWS[mode],
    fixed,
    groups: [
      [11.5, names.slice(0, 10)],
      [10.5, names],
    ],
  };
}
