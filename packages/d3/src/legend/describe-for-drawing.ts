import { describeScale, type AnyColourScale } from '../describe/describe-scale';
import type { ScaleDescription } from '../describe/description';

/**
 * As `describeScale`, but a ramp over one value, which has no length to draw, is one class.
 * @internal
 */
export function describeForDrawing(scale: AnyColourScale): ScaleDescription {
  const description = describeScale(scale);
  if (description.kind !== 'continuous' || new Set(description.domain).size > 1) return description;
  const [value] = description.domain;
  const classes = [{ from: value, to: value, zero: false }];
  return { ...description, kind: 'classed', classes, colours: description.colours.slice(0, 1) };
}
