import { toHex } from '@huewright/colour';
import { at } from '../lists';
import { mixRgb } from '../paint/mix';
import type { Reversal } from '../measures/steps';
import { under } from './describe';
import { towards, type Remedy } from './mend-ramp';
import type { Finding } from './types';

/** Moves either colour of a reversal towards the middle of its neighbours. */
const smoothings = (ramp: string[], { indices }: Reversal): Remedy[] =>
  indices
    .filter((i) => i > 0 && i < ramp.length - 1)
    .map((i) => towards(ramp, ramp.with(i, toHex(mixRgb(at(ramp, i - 1), at(ramp, i + 1), 0.5)))));

/** `mend` is given the remedies that change one colour, to try beside its own. */
export function findOrder(
  ramp: string[],
  reversals: Reversal[],
  mend: (remedies: Remedy[]) => string[] | undefined,
): Finding {
  const value = reversals.length;
  const others = value > 1 ? `, and at ${value - 1} more ${value > 2 ? 'steps' : 'step'}` : '';
  const faults = reversals.slice(0, 1).map((reversal) => ({
    value,
    ...reversal,
    message: `Lightness is out of order from ${reversal.indices.map((i) => ramp[i]).join(' to ')} ${under(reversal.vision)}${others}.`,
    mend: () => mend(smoothings(ramp, reversal)),
  }));
  return { measure: 'reversals', value, target: 0, faults };
}
