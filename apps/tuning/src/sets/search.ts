import { contrastRatio, distance, inGamut, toColour, toHex, toOklch } from '@huewright/colour';
import type { Lab65 } from '@huewright/colour';
import { viewsOf } from '@huewright/design';
import { BACKGROUNDS } from '@huewright/tokens';
import { meetTargets, seededRandom, sum, type Random, type Task } from '../meet-targets';
import { createShortfall, MARGIN, type Problem, type Span, type Window } from './problem';

const RESTARTS = 2;
const MOVES_FOR_EACH_COLOUR = 2000;
const CONTRAST = 3.01;
const CHANCE_OF_GOING_HOME = 0.03;

interface Candidate {
  hex: string;
  views: Lab65[];
  /** The cost of having left home. */
  drift: number;
}

/** Any move has a cost, so that a colour stays exactly as it is if it can. Long ones cost most. */
const driftOf = (shift: number): number => (shift === 0 ? 0 : 0.3 + shift + shift ** 2 / 10);

/** A random colour of the window, most often close to `hex`. Nothing where it is outside sRGB. */
function stepFrom(hex: string, window: Window, random: Random): string | undefined {
  const stride = random() ** 2;
  const step = (from: number, [least, most]: Span): number =>
    Math.max(least, Math.min(most, from + (most - least) * stride * (2 * random() - 1)));
  const { l, c, h = 0 } = toOklch(hex);
  // A window may run past 360 degrees.
  const hue = h + 360 * Math.round((window.h[0] - h) / 360);
  const colour = {
    mode: 'oklch',
    l: step(l, window.l),
    c: step(c, window.c),
    h: step(hue, window.h),
  } as const;
  return inGamut(colour) ? toHex(colour) : undefined;
}

function createTask(problem: Problem): Task<Candidate> {
  const { mode, fixed = {}, reach = Infinity, contrast = CONTRAST, views: see = viewsOf } = problem;
  const windows = Object.values(problem.windows);
  const start = windows.map(({ home }) => ({ hex: home, views: see(home), drift: 0 }));
  const fixedViews = Object.values(fixed).map((hex) => see(hex));
  const shortfall = createShortfall(problem, Object.keys({ ...problem.windows, ...fixed }));

  return {
    start,
    nudge(old, index, random) {
      const window = windows[index] as Window;
      const hex = random() < CHANCE_OF_GOING_HOME ? window.home : stepFrom(old.hex, window, random);
      if (!hex || hex === old.hex) return undefined;
      const colour = toColour(hex);
      const shift = distance(colour, window.home);
      if (shift > reach) return undefined;
      if (!window.isFill && contrastRatio(colour, BACKGROUNDS[mode]) < contrast) return undefined;
      return { hex, views: see(colour), drift: driftOf(shift) };
    },
    score: (set, index) => ({
      drift: (set[index] as Candidate).drift,
      missed: shortfall([...set.map(({ views }) => views), ...fixedViews], index),
    }),
  };
}

/** Hex by name: the colours nearest to their homes that meet every target. */
export function search(problem: Problem, seed: number): Record<string, string> {
  const names = Object.keys(problem.windows);
  const task = createTask(problem);
  const schedule = { moves: MOVES_FOR_EACH_COLOUR * names.length, heat: 4 };
  const random = seededRandom(seed);
  const runs = Array.from({ length: RESTARTS }, () => {
    const set = meetTargets(task, schedule, random);
    const missed = sum(set.map((_, index) => task.score(set, index).missed));
    return { set, missed, drift: sum(set.map(({ drift }) => drift)) };
  });

  const [best] = runs.filter(({ missed }) => missed < MARGIN).sort((a, b) => a.drift - b.drift);
  if (!best) {
    const least = Math.min(...runs.map(({ missed }) => missed));
    throw new Error(
      `No ${problem.mode} set meets the targets; the best misses by ${least.toFixed(2)}. Widen a window.`,
    );
  }
  return Object.fromEntries(best.set.map(({ hex }, index) => [names[index], hex]));
}
