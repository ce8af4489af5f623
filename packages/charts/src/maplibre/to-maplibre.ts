import { describeScale } from '@huewright/d3';
import type {
  AnyColourScale,
  BivariateDescription,
  CategoricalDescription,
  Classes,
  ContinuousDescription,
} from '@huewright/d3';
import { blanksOf, placeOfOther, spellingsOf } from '../shared/categories';
import { endsOf, logSideOf, stopsOf } from '../shared/quantities';
import { readPlainScale, TRANSPARENT, withPlainColours } from '../shared/read-scale';
import type { Quantitative } from '../shared/read-scale';
import type { Expression } from './read-date';
import { MISSING, readQuantity } from './read-property';

/** An expression for a paint property such as `fill-color`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- MapLibre's types reject `unknown`.
export type MapLibreColour = ['let', string, any, any];

/** A property's name, or an expression that gives the value. */
type Property = string | readonly unknown[];

const VALUE = ['var', 'value'];

function access(property: unknown): Expression {
  if (typeof property === 'string' && property !== '') return ['get', property];
  if (Array.isArray(property) && typeof property[0] === 'string') return property;
  throw new TypeError(
    `The property must be a name, or an expression such as ["feature-state", "rate"]; got ${JSON.stringify(property)}.`,
  );
}

function step({ breaks }: Classes, value: Expression, outputs: unknown[]): unknown {
  if (breaks.length === 0) return outputs[0];
  return ['step', value, outputs[0], ...breaks.flatMap((limit, i) => [limit, outputs[i + 1]])];
}

function ramp(description: ContinuousDescription): Expression {
  const [least, most] = endsOf(description);
  const turn = most - least;
  const wrapped = ['+', least, ['%', ['+', ['%', ['-', VALUE, least], turn], turn], turn]];
  const stops = stopsOf(description).flatMap(([value, colour]) => [value, ['to-color', colour]]);
  return ['interpolate', ['linear'], description.cyclic ? wrapped : VALUE, ...stops];
}

function quantitative(description: Quantitative, cell: Expression): MapLibreColour {
  const { dates, colours, unknown = TRANSPARENT } = description;
  const side = logSideOf(description);
  const offLog = side === 0 ? [] : [[side > 0 ? '<' : '>', VALUE, 0]];
  const isMissing = ['any', ['==', VALUE, MISSING], ...offLog];
  const colour =
    description.kind === 'classed' ? step(description, VALUE, colours) : ramp(description);
  return ['let', 'value', readQuantity(cell, !!dates), ['case', isMissing, unknown, colour]];
}

function categorical(description: CategoricalDescription, cell: Expression): MapLibreColour {
  const { colours, unknown = TRANSPARENT } = description;
  const spellings = [...spellingsOf('MapLibre', description)];
  const branches = colours.flatMap((colour, key) => {
    const texts = spellings.filter(([, place]) => place === key).map(([text]) => text);
    return [texts, colour];
  });
  const blanks = blanksOf(description);
  if (blanks.length > 0) branches.push(blanks, unknown);
  const rest = colours[placeOfOther(description) ?? -1] ?? unknown;
  return ['let', 'value', ['to-string', cell], ['match', VALUE, ...branches, rest]];
}

function bivariate(description: BivariateDescription, properties: Property): MapLibreColour {
  if (!Array.isArray(properties) || properties.length !== 2)
    throw new TypeError('A bivariate scale needs two properties: toMapLibre(scale, [x, y]).');
  const { x, y } = description;
  const rows = description.colours.map((colours) =>
    withPlainColours('MapLibre', { colours, unknown: description.unknown }),
  );
  const [across, upwards] = [
    ['var', 'x'],
    ['var', 'y'],
  ];
  const isMissing = ['any', ['==', across, MISSING], ['==', upwards, MISSING]];
  const rowSteps = rows.map(({ colours }) => step(x, across, colours));
  const colour = ['case', isMissing, rows[0]?.unknown ?? TRANSPARENT, step(y, upwards, rowSteps)];
  const withY = ['let', 'y', readQuantity(access(properties[1]), !!y.dates), colour];
  return ['let', 'x', readQuantity(access(properties[0]), !!x.dates), withY];
}

/**
 * A scale as a MapLibre expression: `paint: { 'fill-color': toMapLibre(scale, 'rate') }`. `property`
 * is a name or an expression, or for a bivariate scale, a pair of them.
 *
 * @example
 * ```ts
 * import { toMapLibre } from 'huewright/charts';
 * import { createCategoricalScale } from 'huewright/d3';
 *
 * const scale = createCategoricalScale(['coal'], 'light', { colours: ['#333'], unknown: '#ccc' });
 * toMapLibre(scale, 'fuel')[3]; // => ['match', ['var', 'value'], ['coal'], '#333', ['', ' '], '#ccc', '#ccc']
 * ```
 */
export function toMapLibre(scale: AnyColourScale, property: Property): MapLibreColour {
  const whole = describeScale(scale);
  if (whole.kind === 'bivariate') return bivariate(whole, property);
  const description = readPlainScale('MapLibre', scale);
  return description.kind === 'categorical'
    ? categorical(description, access(property))
    : quantitative(description, access(property));
}
