import type { ColourInput, Lab65 } from '@huewright/colour';
import { leastDistance } from '@huewright/design';
import type { ModeName } from '@huewright/tokens';

export type Span = [least: number, most: number];

/** The colour to stay near, and where in OKLCH a colour still looks like its name. */
export interface Window {
  home: string;
  l: Span;
  c: Span;
  h: Span;
  /** It is for large areas, and needs no contrast on the page. */
  isFill?: boolean;
}

/** A set of colours to find. */
export interface Problem {
  mode: ModeName;
  windows: Record<string, Window>;
  /** The least ratio on the page. Defaults to a hair over 3. */
  contrast?: number;
  /** A colour in every view that counts. Defaults to the seven. */
  views?(colour: ColourInput): Lab65[];
  /** Hex by name, for colours that groups may name but that do not move. */
  fixed?: Record<string, string>;
  /** The furthest that a colour may go from its home, in CIEDE2000. */
  reach?: number;
  /** Colours that must all be this far apart in every view. */
  groups: [separation: number, names: string[]][];
  /** Colours that must get darker in this order in every view. */
  darkening?: string[][];
}

/** Aims a little over each target, so that another implementation's rounding cannot tip it. */
export const MARGIN = 0.06;
const LEAST_LIGHTNESS_STEP = 6;

type Rule = (own: Lab65[], other: Lab65[]) => number;

const apartBy =
  (separation: number): Rule =>
  (own, other) =>
    separation + MARGIN - leastDistance(own, other, separation + MARGIN);

const lighter: Rule = (own, other) =>
  LEAST_LIGHTNESS_STEP - Math.min(...own.map(({ l }, view) => l - (other[view] as Lab65).l));

const darker: Rule = (own, other) => lighter(other, own);

function rulesBetween({ groups, darkening = [] }: Problem, own: string, other: string): Rule[] {
  if (own === other) return [];
  const shared = groups.filter(([, names]) => names.includes(own) && names.includes(other));
  const follows = (first: string, second: string): boolean =>
    darkening.some((names) => names.includes(first) && names[names.indexOf(first) + 1] === second);
  return [
    ...(shared.length > 0 ? [apartBy(Math.max(...shared.map(([separation]) => separation)))] : []),
    ...(follows(own, other) ? [lighter] : []),
    ...(follows(other, own) ? [darker] : []),
  ];
}

/** Gives by how much one colour misses the targets that it has a part in. Views are in the order of `names`. */
export function createShortfall(
  problem: Problem,
  names: string[],
): (views: Lab65[][], index: number) => number {
  const rules = names.map((own) =>
    names.flatMap((name, other) =>
      rulesBetween(problem, own, name).map((rule) => ({ other, rule })),
    ),
  );
  return (views, index) => {
    let missed = 0;
    for (const { other, rule } of rules[index] ?? [])
      missed += Math.max(0, rule(views[index] as Lab65[], views[other] as Lab65[]));
    return missed;
  };
}
