import { expect, test } from 'vitest';
import { createColourScale, describeScale } from '../src/index';

const read = (values, options) => describeScale(createColourScale(values, options));
const spelt = (text) => ({ toString: () => text });
const arrow = (type, values) => ({ type, [Symbol.iterator]: () => values.values() });

test.each([
  ['numbers', [2, 40, 1]],
  ['text', [' 2 ', '4e1', '+1.0']],
  ['BigInt', [2n, 40n, 1n]],
  ['a typed array', Float32Array.of(2, 40, 1)],
  ['a BigInt array', BigInt64Array.of(2n, 40n, 1n)],
  ['an iterator', [2, 40, 1].values()],
  ["DuckDB's decimals", ['2.00', '40.00', '1.00'].map(spelt)],
  ["Arrow's decimals", arrow({ typeId: 7, scale: 2 }, ['200', '4000', '100'].map(spelt))],
])('a column of %s is continuous', (_, values) => {
  expect(read(values)).toMatchObject({ kind: 'continuous', domain: [1, 40], missing: false });
});

test('reading a typed array leaves it in its order', () => {
  const values = Float64Array.of(3, 1, 2);
  createColourScale(values, { classes: 2, clip: [0.1, 0.9] });
  expect([...values]).toEqual([3, 1, 2]);
});

test.each([
  null,
  undefined,
  NaN,
  '',
  '  ',
  'NA',
  'n/a',
  'Null',
  '-',
  ' NaN ',
  '#N/A',
  new Date(NaN),
])('%j is missing among numbers', (cell) => {
  const scale = createColourScale([cell, 5, '9'], { unknown: 'tan' });
  expect(describeScale(scale)).toMatchObject({ domain: [5, 9], missing: true });
  expect(scale(cell)).toBe('tan');
});

test('an infinite value takes an end colour and moves nothing', () => {
  const scale = createColourScale(['−1', 2, 'Inf']);
  expect(describeScale(scale)).toMatchObject({ domain: [-1, 2], clipped: [false, true] });
  expect(scale('Inf')).toBe(scale(2));
});

test.each([
  [new Date('2020-03-01'), '2020-03-01'],
  ['2020-03', '2020-03-01'],
  ['2020/03/01 14:05', '2020-03-01T14:05Z'],
  ['2020-03-01T14:05:06.789', '2020-03-01T14:05:06.789Z'],
  ['2020-03-01 14:05:06+02', '2020-03-01T12:05:06Z'],
  ['2020-03-01T00:00-0530', '2020-03-01T05:30Z'],
  ['Mar 2, 2020', '2020-03-02'],
  ['2 March 2020', '2020-03-02'],
  [spelt('2020-03-02'), '2020-03-02'],
])('%s is a date', (cell, moment) => {
  const scale = createColourScale(['1970-01-01', 'NA', cell]);
  expect(describeScale(scale)).toMatchObject({ domain: [0, Date.parse(moment)], dates: 'utc' });
  expect(scale(cell)).toBe(scale(new Date(moment)));
});

test("Arrow's dates, which are bare numbers, are dates", () => {
  expect(read(arrow({ typeId: 8 }, [0, null, 864e5])).dates).toBe('utc');
});

test.each([
  [['2009-10', '2010-11', '', '2011-12'], 'categorical'],
  [['1999/00', '2011/12', '2012/13'], 'categorical'],
  [['2010-11', '2010-12'], 'continuous'],
  [['2010-11'], 'continuous'],
])('seasons are not months: %j is %s', (values, kind) => {
  expect(read(values).kind).toBe(kind);
});

test('in a column of text NA is Namibia', () => {
  expect(read(['NA', 'ZA', '-', null, ' '])).toMatchObject({
    domain: ['NA', 'ZA', '-'],
    missing: true,
  });
});

test.each([
  [['12', '', '1,234'], '"1,234" in row 3 (index 2) is not a number, but "12" in row 1'],
  [['12%', 4], '"12%" in row 1'],
  [[1, '0x10'], '"0x10" in row 2'],
  [[1, true], '"true" in row 2'],
  [[2020, '2020-01-01'], '"2020-01-01" in row 2 (index 1) is not a number'],
  [['2021-02-28', '2021-02-30'], '"2021-02-30" in row 2 (index 1) is not a date'],
  [['12%', 'NA', '7.5%'], 'formatted numbers such as "12%"'],
  [['$1,200', '$90'], 'formatted numbers'],
  [['1,5', '2,25'], 'formatted numbers'],
  [['01/02/2024', '3/2/2024'], 'the day or the month first'],
  [['2020/1/5', '2020/2/6'], 'in a form that is not read'],
  [['Sat, 19 Dec 2020 10:00:00 GMT'], 'in a form that is not read'],
  [[{ rate: 1 }], 'Row 1 is an object'],
  [[[1, 2]], 'Row 1 is an object'],
  [[undefined, 'NA'], 'all of them are missing'],
  ['123', 'an array or another iterable'],
])('the column %j is refused', (values, message) => {
  expect(() => createColourScale(values)).toThrow(message);
});
