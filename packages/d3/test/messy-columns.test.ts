import * as d3 from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createColourScale, describeScale } from '../src/index';
import { sideOf } from './sides';

const amounts = fc
  .tuple(
    fc.array(
      fc.oneof(fc.constant(0), fc.nat(4), fc.nat(1e5), fc.integer({ min: -999, max: 999 })),
      {
        minLength: 1,
        maxLength: 40,
        size: 'max',
      },
    ),
    fc.constantFrom(0, -1, -7, 6),
    fc.boolean(),
  )
  .map(([digits, exponent, signed]) =>
    digits.map((digit) => Number(`${signed ? digit : Math.abs(digit)}e${exponent}`)),
  );
const holes = fc.array(fc.constantFrom(null, undefined, NaN, '', ' ', 'NA', 'n/a', 'NULL', '-'));
const classing = fc.record(
  {
    classes: fc.integer({ min: 3, max: 9 }),
    method: fc.constantFrom('natural', 'quantile', 'equal', 'pretty', 'log'),
    zero: fc.boolean(),
    clip: fc.constant([0.1, 0.9]),
  },
  { requiredKeys: ['classes', 'method'] },
);
const spreading = fc.record(
  { type: fc.constantFrom('sqrt', 'symlog'), clip: fc.constant([0.1, 0.9]) },
  { requiredKeys: [] },
);
const diverging = fc.record({
  middle: fc.constantFrom(0, 0, 2, -0.3, 50),
  symmetric: fc.boolean(),
});
const sequential = fc.oneof(classing, spreading);

/** Runs the check on every column that the options can take. */
const forColumns = (options, check, extra = fc.constant({})) =>
  fc.assert(
    fc.property(amounts, options, extra, (values, chosen, more) => {
      fc.pre(chosen.method !== 'log' || d3.min(values) >= 0);
      check(values, chosen, more);
    }),
  );

test('order is kept: a greater value is never lighter', () => {
  forColumns(sequential, (values, options) => {
    const scale = createColourScale(values, options);
    const lightness = d3.sort(values).map((value) => d3.lab(scale(value)).l);
    expect(lightness).toEqual(d3.sort(lightness, d3.descending));
  });
});

test('missing values, the order of rows and their spelling change nothing', () => {
  const check = (values, options, missing) => {
    const messy = [
      ...missing,
      ...values.map((value, i) => (i % 2 ? ` ${value}` : value)).reverse(),
    ];
    const scale = createColourScale(messy, options);
    const clean = describeScale(createColourScale(values, options));
    expect(describeScale(scale)).toEqual({
      ...clean,
      missing: missing.length > 0,
      missingTexts: expect.toSatisfy(
        (texts) =>
          `${texts.toSorted()}` ===
          `${[...new Set(missing.filter((cell) => typeof cell === 'string'))].sort()}`,
      ),
    });
    expect(missing.map(scale)).toEqual(missing.map(() => clean.unknown));
  };
  forColumns(sequential, check, holes);
});

test('each value is inside the class that is described for its colour', () => {
  const check = (values, options, around) => {
    const scale = createColourScale(values, { ...options, ...around });
    const { classes, colours, breaks, clipped } = describeScale(scale);
    expect(new Set(colours).size).toBe(classes.length);
    expect(classes.length).toBeLessThanOrEqual(options.classes);
    expect(breaks.filter((value) => Number(value.toPrecision(12)) !== value)).toEqual([]);
    if (!options.zero || values.includes(0)) expect(scale(d3.min(values))).toBe(colours[0]);
    for (const value of values) {
      const index = colours.indexOf(scale(value));
      const { from = -Infinity, to = Infinity, zero } = classes[index];
      const isLast = index === classes.length - 1;
      if (options.zero && !options.clip) expect(zero).toBe(value === 0);
      expect(value >= from || (index === 0 && clipped[0])).toBe(true);
      expect(value < to || zero || (isLast && (value === to || clipped[1]))).toBe(true);
    }
  };
  forColumns(classing, check, fc.oneof(fc.constant({}), diverging));
});

test('no value, in the data or not, takes the hue of the other side', () => {
  const check = (values, options, { middle, symmetric }) => {
    const scale = createColourScale(values, { ...options, middle, symmetric });
    const tried = [...values, ...[-1e9, -1e-9, 1e-9, 1e9].map((offset) => middle + offset)];
    expect(tried.filter((value) => sideOf(scale(value)) * (value - middle) < 0)).toEqual([]);
  };
  forColumns(sequential, check, diverging);
});

test('no number with fewer digits would split the data where a break does', () => {
  const options = fc.record({ method: fc.constantFrom('natural', 'quantile') });
  forColumns(options, (values, chosen) => {
    for (const at of createColourScale(values, chosen).domain()) {
      const low = d3.max(values.filter((value) => value < at));
      const high = d3.min(values.filter((value) => value >= at));
      const [digits, exponent] = at.toExponential().split('e');
      const places = digits.replace(/\D/g, '').length - 1;
      if (places === 0) continue;
      const shorter = [Math.floor, Math.ceil].map((round) =>
        Number(`${round(digits * 10 ** (places - 1))}e${exponent - places + 1}`),
      );
      expect(shorter.filter((value) => value > low && value <= high)).toEqual([]);
    }
  });
});
