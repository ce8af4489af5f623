import type { Vision } from '@huewright/colour';
import type { PaletteType } from '@huewright/tokens';
import type { Pair } from '../measures/separation';
import type { Targets } from '../measures/targets';
import type { Marks } from '../measures/visibility';

/**
 * Each target; `reversals`, the number of steps that break a ramp's order of lightness; and
 * `pageDistance`, which fills are held to in place of contrast.
 */
export type Measure = keyof Targets | 'reversals' | 'pageDistance';

/**
 * `good` meets every target. `fair` has every pair 7 apart and every colour 10 from the page, or is
 * a ramp that is sound. `poor` is anything else.
 */
export type Grade = 'good' | 'fair' | 'poor';

export interface Check {
  measure: Measure;
  /** The palette's worst figure. */
  value: number;
  target: number;
  passed: boolean;
}

export interface Change {
  index: number;
  from: string;
  to: string;
}

export interface Failure {
  measure: Measure;
  value: number;
  target: number;
  /** The colours at fault. Empty where it is the ramp as a whole. */
  indices: number[];
  vision?: Vision;
  message: string;
  /** What a reader of the chart would suffer, in plain words. An audit always gives it. */
  effect?: string;
  /** The smallest change found that mends this failure. Absent where there is none. */
  fix?: Change[];
}

export interface Audit {
  grade: Grade;
  type: PaletteType;
  background: string;
  /** As measured: hex, and laid over the background where translucent. */
  colours: string[];
  passed: boolean;
  /** How to use a ramp that misses a target and is sound all the same, or fills that are pale. */
  advice?: string;
  checks: Check[];
  /** Every faint colour, up to 50 close pairs, and the worst place for each measure of a ramp. */
  failures: Failure[];
  /** Where the palette fails and is too long for fixes to be looked for: says so. */
  fixesSkipped?: string;
  /** The closest two colours of a categorical palette, or mirrored steps of a diverging one. */
  worstPair?: Pair;
  /** Each colour's WCAG ratio on the background. */
  contrasts: number[];
  /** By vision: how many leading colours stay distinct or, in a ramp, how many classes do. */
  distinct: Record<Vision, number>;
}

/** What a palette is audited against. */
export interface Brief {
  targets: Targets;
  page: string;
  marks: Marks;
  /** Among lines or dots, the indices of the colours that are fills. */
  fills?: readonly number[];
  /** The indices of the colours that no fix may move. */
  locked: readonly number[];
}

/** A failure whose fix is worked out only when it is wanted. */
export type Fault = Omit<Failure, 'measure' | 'target' | 'fix'> & {
  mend(): string[] | undefined;
};

/** One measure of one palette. It passes when it has no faults. */
export interface Finding {
  measure: Measure;
  value: number;
  target: number;
  faults: Fault[];
}
