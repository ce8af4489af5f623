import { factsOf } from '../facts';
import { describeCategorical } from './categorical';
import { describeClassed, describeClasses } from './classed';
import { describeContinuous } from './continuous';
import type { BivariateDescription, ScaleDescription } from './description';
import { asUnknown, type Readable } from './readable';

/** Any colour scale, ours or d3's. */
export interface AnyColourScale {
  (...values: never[]): unknown;
  range(): unknown[];
  copy(): unknown;
}

interface ReadableBivariate extends Readable {
  x: Readable;
  y: Readable;
}

function describeBivariate(scale: ReadableBivariate): BivariateDescription {
  const [x, y] = [describeClasses(scale.x), describeClasses(scale.y)];
  const axes = [factsOf(scale.x), factsOf(scale.y)];
  const rows = scale.range() as string[][];
  return {
    kind: 'bivariate',
    x,
    y,
    colours: rows.slice(0, y.classes.length).map((row) => row.slice(0, x.classes.length)),
    unknown: asUnknown(scale.unknown?.()),
    missing: axes.some(({ missing }) => missing),
    missingTexts: [...new Set(axes.flatMap(({ missingTexts = [] }) => missingTexts))],
  };
}

/**
 * A colour scale as plain data: its kind, domain, breaks and colours, and whether any of its data
 * was missing or clipped. It reads our scales and d3's own, as they are now.
 *
 * @example
 * ```ts
 * import { createSteppedScale, describeScale } from 'huewright/d3';
 *
 * const description = describeScale(createSteppedScale('blue', 'light', [0, 90], { steps: 3 }));
 * description.kind; // => 'classed'
 * ```
 */
export function describeScale(scale: AnyColourScale): ScaleDescription {
  if (typeof scale !== 'function' || !('range' in scale) || 'bandwidth' in scale)
    throw new TypeError('Expected a d3 colour scale: continuous, stepped or categorical.');
  if ('x' in scale) return describeBivariate(scale as ReadableBivariate);
  const readable = scale as Readable;
  if ('invertExtent' in scale) return describeClassed(readable);
  if ('quantiles' in scale)
    throw new TypeError(
      'A sequential quantile scale has a step for every value, and cannot be described. Use createColourScale with the method "quantile".',
    );
  return 'ticks' in scale ? describeContinuous(readable) : describeCategorical(readable);
}
