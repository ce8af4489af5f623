import type { AnyColourScale } from '@huewright/d3';
import { isBlank } from '../shared/categories';
import { wrapsRound } from '../shared/quantities';
import { readPlainScale, refuse, TRANSPARENT, type Description } from '../shared/read-scale';
import { toChannel, WHOLE_DATE, type Channel } from './channel';
import { accessField, readKey, readQuantity } from './expressions';

/** Parts of a Vega-Lite specification. */
export interface VegaLiteColours {
  /** Reads the field as the scale does. Empty if no field was named. */
  transform: { calculate: string; as: string }[];
  encoding: { color: Channel };
  /** Draws missing values, which Vega-Lite would leave out. */
  config: { scale: { invalid: { color: { value: string } } } };
}

/** What in the scale's data Vega-Lite would get wrong without a transform. */
function findHazard(description: Description): string | undefined {
  if (description.kind === 'categorical') return undefined;
  if (description.missingTexts.some(isBlank)) return 'tell blank text from zero';
  return wrapsRound(description) ? 'wrap values round a cycle' : undefined;
}

/**
 * A scale as parts of a Vega-Lite specification: `{ data, mark, ...toVegaLite(scale, 'rate') }`.
 * Without a `field`, add your own to `encoding.color`; its values must not be blank text.
 *
 * @example
 * ```ts
 * import { toVegaLite } from 'huewright/charts';
 * import { createSteppedScale } from 'huewright/d3';
 *
 * const { encoding } = toVegaLite(createSteppedScale('blue', 'light', [0, 90], { steps: 3 }), 'rain');
 * encoding.color.scale.domain; // => [30, 60]
 * ```
 */
export function toVegaLite(scale: AnyColourScale, field?: string): VegaLiteColours {
  const description = readPlainScale('Vega-Lite', scale);
  const color = toChannel(description);
  const config = { scale: { invalid: { color: { value: description.unknown ?? TRANSPARENT } } } };
  if (field === undefined) {
    const hazard = findHazard(description);
    if (hazard)
      refuse('Vega-Lite', `${hazard} by itself`, 'Name the field: toVegaLite(scale, field).');
    const isClassedDates = description.kind === 'classed' && description.dates;
    const parsing = isClassedDates ? { timeUnit: WHOLE_DATE } : {};
    return { transform: [], encoding: { color: { ...color, ...parsing } }, config };
  }
  if (typeof field !== 'string' || field === '')
    throw new TypeError(`The field must be the name of a column; got ${JSON.stringify(field)}.`);

  const as = `${field.replace(/[^\p{L}\p{N}]/gu, '_')}_colour`;
  const [cell, result] = [accessField(field), accessField(as)];
  const steps =
    description.kind === 'categorical'
      ? readKey(description, cell, result)
      : readQuantity(description, cell, result);
  return {
    transform: steps.map((calculate) => ({ calculate, as })),
    encoding: { color: { field: as, title: field, ...color } },
    config,
  };
}
