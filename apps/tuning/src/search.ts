import {
  contrastRatio,
  labDistance,
  simulateVision,
  toColour,
  toHex,
  toLab65,
  toOklch,
  type Lab65,
} from '@huewright/colour';
import { BACKGROUNDS } from '@huewright/tokens';
import type { Problem, Span, Window } from './constraints';

const VISIONS = ['normal', 'protanopia', 'deuteranopia', 'tritanopia'] as const;
const RESTARTS = 3;
const MOVES = 60_000;
const CONTRAST = 3.01;
// A little over each target, so that another implementation's rounding cannot tip it.
const MARGIN = 0.06;
const LEAST_LIGHTNESS_STEP = 6;

type Point = [l: number, c: number, h: number];

interface Candidate {
  point: Point;
  hex: string;
  views: Lab65[];
  /** How far it has strayed from the preferred colour. */
  drift: number;
}

/** Park and Miller's generator: small, and the same on every machine. */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

const spansOf = ({ l, c, h }: Window): Span[] => [l, c, h];

function candidateAt(point: Point, window: Window, background: string): Candidate | undefined {
  const [l, c, h] = point;
  const hex = toHex({ mode: 'oklch', l, c, h });
  const colour = toColour(hex);
  const shown = toOklch(colour);
  const clipped = Math.hypot(shown.l - l, shown.c - c) > 0.004;
  if (clipped || contrastRatio(colour, background) < CONTRAST) return undefined;
  const hueArc = (c * (h - window.h[1]) * Math.PI) / 180;
  return {
    point,
    hex,
    views: VISIONS.map((vision) => toLab65(simulateVision(colour, vision))),
    // A slip in hue changes a colour's name soonest, so it costs most.
    drift: 400 * ((l - window.l[1]) ** 2 + 2 * (c - window.c[1]) ** 2 + 4 * hueArc ** 2),
  };
}

/** By how much one colour misses the targets that it has a part in. */
function createShortfall({
  groups,
  darkening = [],
}: Problem): (name: string, set: Map<string, Candidate>) => number {
  const wanted = new Map<string, Map<string, number>>();
  for (const [separation, names] of groups.toSorted(([a], [b]) => a - b))
    for (const name of names) {
      const others = names.filter((other) => other !== name);
      wanted.set(
        name,
        new Map([
          ...(wanted.get(name) ?? []),
          ...others.map((other) => [other, separation + MARGIN] as const),
        ]),
      );
    }
  const neighbours = darkening.flatMap((names) =>
    names.slice(1).map((name, i) => [names[i]!, name]),
  );

  return (name, set) => {
    const viewOf = (of: string, vision: number): Lab65 => set.get(of)!.views[vision]!;
    let missed = 0;
    for (let vision = 0; vision < VISIONS.length; vision++) {
      for (const [other, separation] of wanted.get(name)!)
        missed += Math.max(
          0,
          separation - labDistance(viewOf(name, vision), viewOf(other, vision)),
        );
      for (const [lighter, darker] of neighbours.filter((pair) => pair.includes(name)))
        missed += Math.max(
          0,
          LEAST_LIGHTNESS_STEP - viewOf(lighter!, vision).l + viewOf(darker!, vision).l,
        );
    }
    return missed;
  };
}

function anneal(
  problem: Problem,
  random: () => number,
): { set: Map<string, Candidate>; missed: number; drift: number } {
  const { windows, mode } = problem;
  const names = Object.keys(windows);
  const shortfall = createShortfall(problem);

  function propose(name: string, pick: (span: Span, axis: number) => number): Candidate {
    const spans = spansOf(windows[name]!);
    for (;;) {
      const point = spans.map((span, axis) =>
        Math.max(span[0], Math.min(span[2], pick(span, axis))),
      );
      const candidate = candidateAt(point as Point, windows[name]!, BACKGROUNDS[mode]);
      if (candidate) return candidate;
    }
  }

  const anywhere = ([least, , most]: Span): number => least + (most - least) * random();
  const set = new Map(names.map((name) => [name, propose(name, anywhere)]));
  for (let move = 0; move < MOVES; move++) {
    const progress = move / MOVES;
    const temperature = 2 * 0.004 ** progress;
    const strictness = 1 + 12 * progress;
    const name = names[move % names.length]!;
    const cost = (): number => set.get(name)!.drift + strictness * shortfall(name, set);
    const [old, oldCost] = [set.get(name)!, cost()];
    const reach = random() ** 3;
    set.set(
      name,
      propose(
        name,
        ([least, , most], axis) => old.point[axis]! + (most - least) * reach * (2 * random() - 1),
      ),
    );
    if (random() > Math.exp((oldCost - cost()) / temperature)) set.set(name, old);
  }
  const total = (of: (name: string) => number): number =>
    names.reduce((sum, name) => sum + of(name), 0);
  return {
    set,
    missed: total((name) => shortfall(name, set)),
    drift: total((name) => set.get(name)!.drift),
  };
}

/** The colours nearest to the preferred ones that meet every target, by simulated annealing. */
export function search(problem: Problem, seed: number): Record<string, string> {
  const random = seededRandom(seed);
  const runs = Array.from({ length: RESTARTS }, () => anneal(problem, random));
  const [best] = runs.filter(({ missed }) => missed < MARGIN).sort((a, b) => a.drift - b.drift);
  if (!best) {
    const least = Math.min(...runs.map(({ missed }) => missed));
    throw new Error(
      `No ${problem.mode} set meets the targets; the best misses by ${least.toFixed(2)}. Widen a window.`,
    );
  }
  return Object.fromEntries(
    [...best.set].map(([name, { hex }]) => [`${name}-${problem.mode[0]}`, hex]),
  );
}
