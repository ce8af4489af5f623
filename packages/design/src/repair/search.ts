// Chooses one variant of each colour, so that they show and stand apart at the least total shift.
import { at, first, lowest, sum, times } from '../lists';
import { leastDistance } from '../measures/views';
import { crowdingCost, keepApart, type Problem } from '../search/keep-apart';
import { createRandom, nudge } from '../search/random';
import { cheapest, drawNearer } from './nearest-variant';
import { Variant, variantsOf, type Bounds, type Variants } from './variants';

/** Where no variant shows on the page, those within this share of the best there is will do. */
const NEARLY = 0.97;

export function lockedChoice(hex: string): Variants {
  const original = new Variant(hex, 0);
  return { original, spread: [original], beside: () => undefined };
}

/** The variants of a colour that show on the page, so that the search need only keep them apart. */
export function visibleChoices(
  hex: string,
  bounds: Bounds,
  visibility: (hex: string) => number,
): Variants {
  const variants = variantsOf(hex, bounds);
  const strongest = cheapest(variants, (variant) => -visibility(variant.hex));
  const best = visibility(strongest.hex);
  const least = best >= 1 ? 1 : Math.max(best * NEARLY, visibility(hex));
  const isVisible = (variant: Variant): boolean => visibility(variant.hex) >= least;
  return {
    original: variants.original,
    spread: [...variants.spread, strongest].filter(isVisible),
    beside(variant, steps) {
      const found = variants.beside(variant, steps);
      return found && isVisible(found) ? found : undefined;
    },
  };
}

// Work is counted and never timed, so that a slow machine finds the same palette.
const RUNS = 6;
const ROUGH = { movesPerColour: 2500, heat: 8, firmness: 3 };
const FINE = { movesPerColour: 600, heat: 0.5, firmness: 30 };
const MOST_COLOURS_SEARCHED_IN_FULL = 16;
/** Aims a hair high, so that a pair pressed against the aim still clears it. */
const MARGIN = 0.03;
/** How near the search for the most separation comes to it. */
const PRECISION = 0.2;

const isFixed = ({ spread, original }: Variants): boolean =>
  spread.every((variant) => variant === original);

/** The distance from a variant at one place to the nearest other colour, as far as `enough`. */
function roomFor(palette: Variant[], place: number, { views }: Variant, enough: number): number {
  return palette.reduce(
    (least, other, i) => (i === place ? least : leastDistance(views, other.views, least)),
    enough,
  );
}

export function searchRepair(
  choices: Variants[],
  target: number,
  onProgress: (fraction: number) => void,
): Variant[] {
  const random = createRandom('repair');
  const movable = [...choices.keys()].filter((place) => !isFixed(at(choices, place)));
  const effort = Math.min(movable.length, MOST_COLOURS_SEARCHED_IN_FULL);
  const nearest = choices.map(({ spread }) => first(spread));

  /** Leaves out the pairs in which neither colour can move. */
  const reached = (palette: Variant[]): number =>
    movable.reduce((least, place) => roomFor(palette, place, at(palette, place), least), target);
  const totalShift = (palette: Variant[]): number => sum(palette.map(({ shift }) => shift));

  type Propose = Problem<Variant>['propose'];
  function problem(aim: number, firmness: number, propose: Propose): Problem<Variant> {
    const between = (a: Variant, b: Variant): number =>
      crowdingCost(aim + MARGIN - leastDistance(a.views, b.views, aim + MARGIN), firmness);
    return { movable, propose, ownCost: ({ shift }) => shift, pairCosts: [{ between }] };
  }
  function leap(place: number): Variant {
    const { spread } = at(choices, place);
    // The power favours the near variants, which come first.
    return at(spread, Math.floor(random() ** 1.5 * spread.length));
  }
  function step(place: number, from: Variant): Variant | undefined {
    const most = random() < 0.5 ? 2 : 8;
    const steps = times(3, () => nudge(random, most)) as [number, number, number];
    // A grey has neighbours only along the greys.
    if (random() < 0.15) steps.fill(steps[0]);
    return at(choices, place).beside(from, steps);
  }

  // Closing in on a lower aim takes two drafts for each halving of the gap, and at times more.
  const likelyDrafts = RUNS + 2 * Math.max(1, Math.log2(target / PRECISION));
  let drafted = 0;

  function attempt(aim: number, runs: number): Variant[][] {
    const drafts = times(runs * 2, (run) => {
      drafted++;
      onProgress(drafted / (Math.max(likelyDrafts, drafted) + 1));
      // Every other draft is hotter and firmer.
      const [hotter, firmer] = run % 2 === 0 ? [1, 1] : [3, 4];
      const schedule = { moves: ROUGH.movesPerColour * effort, heat: ROUGH.heat * hotter };
      return keepApart(problem(aim, ROUGH.firmness * firmer, leap), nearest, schedule, random);
    });
    const firm = problem(aim, FINE.firmness, step);
    const schedule = { moves: FINE.movesPerColour * effort, heat: FINE.heat };
    return drafts.map(({ items }) => keepApart(firm, items, schedule, random).items);
  }

  /** Gives back whatever shift the separation does not need. */
  function relax(palette: Variant[]): Variant[] {
    const kept = reached(palette);
    const relaxed = [...palette];
    for (const place of movable) {
      const fits = (variant: Variant): boolean => roomFor(relaxed, place, variant, kept) >= kept;
      const start = [at(nearest, place), at(relaxed, place)];
      const drawn = start.filter(fits).map((one) => drawNearer(at(choices, place), one, fits));
      relaxed[place] = lowest(drawn, ({ shift }) => shift) ?? at(relaxed, place);
    }
    return relaxed;
  }

  if (reached(nearest) >= target) return relax(nearest);
  const found = [nearest, ...attempt(target, RUNS / 2)];
  const most = (): number => Math.max(...found.map(reached));
  // An aim that is out of reach spreads the shortfall unevenly, so close in on one that is not.
  for (let tooHigh = target; tooHigh - most() > PRECISION;) {
    const aim = (most() + tooHigh) / 2;
    found.push(...attempt(aim, 1));
    if (most() < aim) tooHigh = aim;
  }
  const enough = most() >= target ? target : most() - PRECISION / 2;
  const best = lowest(
    found.filter((palette) => reached(palette) >= enough),
    totalShift,
  );
  return relax(best ?? nearest);
}
