import { scaleThreshold, type ScaleThreshold } from 'd3-scale';
import { spreadIndices } from './sides';

/** How a stepped scale follows its domain. */
export interface Stepping {
  /** Left out when the domain is itself the breaks. */
  breaksOf?(domain: readonly number[], steps: number): number[];
  coloursOf(breaks: number[], domain: readonly number[]): string[];
  /** The methods that d3's scale of this kind has and its threshold scale lacks. */
  extend?(scale: Steps, breaks: () => number[]): object;
}

export interface StepsState {
  domain: readonly number[];
  steps: number;
  unknown: string | undefined;
  /** The colours that were set with `range()`. */
  own?: readonly string[];
}

export type Steps = ScaleThreshold<number, string>;

function build({ breaksOf, coloursOf }: Stepping, { domain, steps, own }: StepsState): Steps {
  const breaks = breaksOf?.(domain, steps) ?? [...domain];
  if (!own) return scaleThreshold(breaks, coloursOf(breaks, domain));
  if (!breaksOf) return scaleThreshold(breaks, own);
  const kept = spreadIndices(breaks.length + 1, own.length).map((i) => own[i] as string);
  return scaleThreshold(breaks, kept);
}

/**
 * A scale with the methods of d3's threshold, quantize and quantile scales. Theirs can neither merge
 * tied breaks nor keep each side of a middle in its hue when the domain changes.
 */
export function createSteps(stepping: Stepping, state: StepsState): Steps {
  let inner = build(stepping, state);
  const scale = (value: number): string | undefined =>
    Number.isNaN(value) ? state.unknown : inner(value);

  function change(changes: Partial<StepsState>): typeof scale {
    inner = build(stepping, { ...state, ...changes });
    state = { ...state, ...changes };
    return scale;
  }

  function setRange(own: string[]): typeof scale {
    const steps = own.length === inner.range().length ? state.steps : own.length;
    return change({ own, steps });
  }

  function invertExtent(colour: string): (number | undefined)[] {
    const [from, to] = inner.invertExtent(colour);
    if (!stepping.breaksOf) return [from, to];
    if (!inner.range().includes(colour)) return [NaN, NaN];
    return [from ?? state.domain[0], to ?? state.domain.at(-1)];
  }

  const steps = Object.assign(scale, {
    domain: (values?: Iterable<unknown>) =>
      values ? change({ domain: Array.from(values, Number) }) : [...state.domain],
    range: (colours?: Iterable<string>) => (colours ? setRange([...colours]) : inner.range()),
    unknown: (...colour: (string | undefined)[]) =>
      colour.length > 0 ? change({ unknown: colour[0] }) : state.unknown,
    invertExtent,
    copy: () => createSteps(stepping, state),
  }) as Steps;
  return Object.assign(
    steps,
    stepping.extend?.(steps, () => inner.domain()),
  );
}
