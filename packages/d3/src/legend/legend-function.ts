import type { ScaleOrdinal } from 'd3-scale';
import type { AnyColourScale } from '../describe/describe-scale';
import type { LegendOptions } from './options';

/** A scale of numbers or dates. */
type QuantityScale = AnyColourScale &
  ({ ticks: unknown } | { interpolator: unknown } | { invertExtent: unknown } | { x: unknown });

/** Gives `format` the type of the scale's values. For dates, say so: `(date: Date) => …`. */
export interface LegendFunction {
  (scale: QuantityScale, options?: LegendOptions): string;
  <Key extends { toString(): string }>(
    scale: ScaleOrdinal<Key, string>,
    options?: LegendOptions<Key>,
  ): string;
  <Value = number>(scale: AnyColourScale, options?: LegendOptions<Value>): string;
}
