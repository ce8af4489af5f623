import type { ScaleThreshold } from 'd3-scale';
import { adopt } from '../adopt';
import { readMiddle } from '../classes/steppings';
import { createSteps } from '../classes/steps';
import { continuousScale, type ContinuousOptions, type ContinuousScale } from '../continuous';
import type { Quantities } from '../values/column';
import type { TakesCells } from '../values/to-number';
import { chooseRamp, type ChosenRamp } from './choose-ramp';
import { classColours } from './class-colours';
import { chooseBreaks } from './classed';
import { missingColour } from './greys';
import { firstGiven, FOR_CLASSES, refuseGiven, type ColourScaleOptions } from './options';
import { aroundMiddle, findSpan } from './span';

/** A d3 threshold scale: `domain()` is the breaks, and `range()` the colours of the classes. */
export type ClassedScale = ScaleThreshold<number, string> & TakesCells;

function findMiddle(
  { facts }: Quantities,
  { family }: ChosenRamp,
  options: ColourScaleOptions,
): number | undefined {
  const middle = readMiddle(options.middle, facts) ?? (family === 'divergent' ? 0 : undefined);
  if (middle === undefined) refuseGiven(options, ['symmetric'], 'is for a scale with a "middle"');
  else if (facts.dates && options.middle === undefined)
    throw new RangeError('A divergent palette needs a "middle" when the values are dates.');
  else if (options.type === 'log' && !facts.extent?.some((value) => value * middle > 0))
    throw new RangeError(
      `A log scale cannot have its middle at ${middle}. Give a "middle" among the values, such as 1 for ratios, or use { type: "symlog" }.`,
    );
  return middle;
}

/** The continuous or classed scale of a column of numbers or dates. */
export function scaleOfQuantities(
  column: Quantities,
  options: ColourScaleOptions,
): ContinuousScale | ClassedScale {
  const { mode, type, zero, unknown = missingColour(mode) } = options;
  const ramp = chooseRamp(options);
  const middle = findMiddle(column, ramp, options);

  if (firstGiven(options, FOR_CLASSES)) {
    const facts = { ...column.facts, middle };
    const [domain, known] = chooseBreaks({ ...column, facts }, options);
    const coloursOf = (breaks: number[]): string[] => classColours(ramp, breaks, middle, options);
    const steps = createSteps({ coloursOf }, { domain, steps: domain.length + 1, unknown });
    return adopt(steps, { ...known, zero });
  }

  const span = findSpan(column, options);
  return continuousScale(
    ramp.interpolator,
    middle === undefined ? [...span] : aroundMiddle(span, middle, options),
    { type: type as ContinuousOptions['type'], unknown },
    { ...column.facts, cyclic: ramp.family === 'cyclic' },
  );
}
