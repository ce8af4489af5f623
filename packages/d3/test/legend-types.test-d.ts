import { scaleLinear, scaleOrdinal } from 'd3-scale';
import { expectTypeOf, test } from 'vitest';
import { createCategoricalScale, createColourScale, htmlLegend, legend } from '../src/index';

test("a format is given the scale's own type of value", () => {
  legend(createColourScale([1, 2]), { format: (value) => value.toFixed(1) });
  legend(createColourScale([1, 2], { classes: 2 }), { format: (value) => value.toFixed(1) });
  legend(createColourScale(['a']), { format: (key) => String(key) });
  legend(scaleLinear([0, 1], ['red', 'blue']), { format: '.0%' });
  htmlLegend(createColourScale([new Date()]), { format: (date: Date) => date.toISOString() });
  legend(scaleOrdinal(['a'], ['red']), { format: (key) => key.toUpperCase() });
  expectTypeOf(
    legend(createCategoricalScale([1]), { format: (key) => key.toFixed() }),
  ).toBeString();
  // @ts-expect-error: a legend is of a scale
  legend(['red']);
});
