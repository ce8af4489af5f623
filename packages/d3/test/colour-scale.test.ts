import { distance } from '@huewright/colour';
import * as d3 from 'd3';
import { describe, expect, test } from 'vitest';
import * as huewright from '../src/index';
import { sideOf } from './sides';

const { BACKGROUNDS, createColourScale, describeScale } = huewright;
const read = (values, options) => describeScale(createColourScale(values, options));
const hundred = d3.range(101);

describe('continuous', () => {
  test('the ramp spans the data, either way', () => {
    const reds = huewright.getSequentialContinuousPaletteInterpolator('red', 'dark');
    const options = { palette: 'red', mode: 'dark' };
    expect([10, 15].map(createColourScale([10, 30], options))).toEqual([0, 0.25].map(reds));
    expect(createColourScale([10, 30], { ...options, reverse: true })(15)).toBe(reds(0.75));
  });

  test('clipping stops at quantiles, and the description follows the domain', () => {
    const scale = createColourScale([...hundred.slice(0, -1), 1e9], { clip: [0, 0.98] });
    expect(describeScale(scale)).toMatchObject({ domain: [0, 98], clipped: [false, true] });
    expect(describeScale(scale.copy().domain([2e9, 5])).clipped).toEqual([false, true]);
    expect(describeScale(scale.domain([0, 1e9])).clipped).toEqual([false, false]);
  });

  test('clipping never leaves one colour for different values', () => {
    expect(read([...Array(99).fill(0), 4, 900], { clip: [0.02, 0.98] }).domain).toEqual([0, 4]);
  });

  test('zero is below the start of a log scale, not missing', () => {
    const scale = createColourScale([0, 1, 100], { type: 'log' });
    expect(describeScale(scale)).toMatchObject({
      domain: [1, 100],
      clipped: [true, false],
      missing: false,
    });
    expect(scale(0)).toBe(scale(1));
  });

  test.each([
    [[-1, 4], { palette: ['blue', 'red'] }, [-4, 0, 4]],
    [[-1, 4], { middle: 0, symmetric: false }, [-1, 0, 4]],
    [[2, 4], { middle: 0, symmetric: false }, [0, 0, 4]],
    [[0.2, 0.4], { middle: 0.1 }, [-0.2, 0.1, 0.4]],
    [[0.5, 8], { middle: 1, type: 'log' }, [0.125, 1, 8]],
  ])('%j with %j diverges over %j', (values, options, domain) => {
    expect(read(values, options)).toMatchObject({
      domain,
      middle: domain[1],
      clipped: [false, false],
    });
  });

  test.each(['ocean', 'heat', 'forest'])('%s is a palette', (palette) => {
    const ramp = huewright.getMultiHueInterpolator(palette, 'dark');
    expect(createColourScale([0, 4], { palette, mode: 'dark' })(1)).toBe(ramp(0.25));
  });

  test('a cyclic scale makes one turn of evenly spaced values, and wraps', () => {
    const scale = createColourScale(d3.range(24), { palette: 'cyclic' });
    expect([6, 30, -18].map(scale)).toEqual(Array(3).fill(huewright.getCyclicInterpolator()(0.25)));
    expect(read(d3.range(1, 13), { palette: 'cyclic' }).domain).toEqual([1, 13]);
    expect(read([-10, 5], { palette: 'cyclic', domain: [0, 360] })).toMatchObject({
      wraps: true,
      clamp: false,
      clipped: [false, false],
    });
  });
});

describe('classes', () => {
  const MIN = Number.MIN_VALUE;
  test.each([
    [[1, 2, 3, 48, 52, 900, 901], { classes: 3 }, [30, 500]],
    [[0.11, 0.12, 0.37, 0.38], { classes: 2 }, [0.2]],
    [[1, 2, 100, 200, 1e4, 2e4], { classes: 3, type: 'log' }, [100, 10000]],
    [[5, 5], { classes: 4 }, []],
    [[1, 2], { classes: 7 }, [2]],
    [hundred, { classes: 4, method: 'quantile' }, [25, 50, 75]],
    [[0, 0, 0, 0, 0, 0, 0, 1, 4, 9], { method: 'quantile' }, [1, 3]],
    [[0, 100], { classes: 4, method: 'equal' }, [25, 50, 75]],
    [[0, 100], { classes: 3, method: 'equal' }, [33, 67]],
    [[-0.3, 0.2], { method: 'equal' }, [-0.2, -0.1, 0, 0.1]],
    [[3, 97], { method: 'pretty' }, [20, 40, 60, 80]],
    [[0, 3], { method: 'pretty', classes: 9 }, [1, 2, 3]],
    [[0, 1], { method: 'pretty' }, [1]],
    [[0, 3], { method: 'pretty', classes: 3 }, [1, 2]],
    [[0, 1.6e308], { method: 'equal', classes: 2 }, [8e307]],
    [[0, 1, 1e4], { classes: 4, method: 'log' }, [10, 100, 1000]],
    [[0, 0, 1, 2, 40], { classes: 3, zero: true }, [MIN, 20]],
    [[-40, -2, -1, 0], { classes: 3, zero: true }, [-20, 0]],
    [[0, 3, 20], { thresholds: [0, '10'], zero: true }, [MIN, 10]],
    [[], { thresholds: [99.5, 100.5] }, [99.5, 100.5]],
    [[-9, -1, 1, 9], { classes: 4, middle: 0 }, [-5, 0, 5]],
    [[-9, -1, 0, 1, 9], { classes: 5, middle: 0, zero: true }, [-5, 0, MIN, 5]],
    [[-10, 10], { classes: 5, middle: 0, method: 'equal' }, [-6, -2, 2, 6]],
    [[-2, 10], { classes: 4, middle: 0, method: 'equal', symmetric: false }, [-1, 0, 5]],
    [d3.range(24), { classes: 4, palette: 'cyclic' }, [6, 12, 18]],
  ])('case %#: %j with %j breaks at %j', (values, options, breaks) => {
    expect(createColourScale(values, options).domain()).toEqual(breaks);
  });

  test('dates break at the start of a year, a month or a day', () => {
    const dates = ['2019-03-04', '2019-03-09', '2020-05-20', '2020-05-21', '2020-11-11'];
    const breaksOf = (options) => read(dates, options).breaks.map((time) => new Date(time));
    expect(breaksOf({ classes: 3 })).toEqual([new Date('2020-01-01'), new Date('2020-11-01')]);
    expect(breaksOf({ classes: 2, method: 'pretty' })).toEqual([new Date('2020-01-01')]);
  });

  test.each([
    [{ method: 'equal', classes: 3, domain: [0, 100] }, [33, 67]],
    [{ method: 'pretty', classes: 4, domain: [0, 10] }, [2.5, 5, 7.5]],
    [{ method: 'equal', classes: 4, domain: [-8, 8], middle: 0 }, [-4, 0, 4]],
  ])('columns that share %j share their breaks', (options, breaks) => {
    for (const values of [[1, 2], [33.1, 66.9], [null]])
      expect(createColourScale(values, options).domain()).toEqual(breaks);
  });

  test('the class of zero holds nothing else, and is described as such', () => {
    const scale = createColourScale([0, 0, 1, 2, 40], { classes: 3, zero: true });
    expect(scale(1e-9)).not.toBe(scale(0));
    expect(describeScale(scale.copy()).classes).toEqual([
      { from: 0, to: 0, zero: true },
      { from: 0, to: 20, zero: false },
      { from: 20, to: 40, zero: false },
    ]);
  });

  test('an outlier that is clipped takes no class of its own', () => {
    const options = { classes: 2, clip: [0, 0.98] };
    expect(read([...hundred.slice(0, -1), 1e9], options)).toMatchObject({
      breaks: [50],
      clipped: [false, true],
    });
  });

  test('the hues follow the middle when the breaks are changed', () => {
    const scale = createColourScale([-5, 5], { classes: 4, middle: 0 }).domain([-3, -2, -1, 0]);
    expect(scale.range().map(sideOf)).toEqual([-1, -1, -1, -1, 1]);
  });

  const palettes = ['blue', 'red', 'green', 'purple', 'ocean', 'heat', 'forest'];
  const pairs = Object.values(huewright.DivergentPalette);
  test.each(d3.cross([...palettes, ...pairs], ['light', 'dark']))(
    'every class of %j stands clear of the %s page, and the last has a hue',
    (palette, mode) => {
      for (const classes of d3.range(2, 12)) {
        const colours = createColourScale([-9, 9], {
          palette,
          mode,
          classes,
          method: 'equal',
        }).range();
        expect(new Set(colours).size).toBe(classes);
        expect(d3.min(colours, (colour) => distance(colour, BACKGROUNDS[mode]))).toBeGreaterThan(6);
        expect(d3.hcl(colours.at(-1)).c).toBeGreaterThan(15);
      }
    },
  );

  test('a ramp of your own gives its stops to as many classes', () => {
    const options = { thresholds: [1, 2], palette: { stops: ['#f00', '#0f0', '#00f'] } };
    expect(read([], options).colours).toEqual([
      'rgb(255, 0, 0)',
      'rgb(0, 255, 0)',
      'rgb(0, 0, 255)',
    ]);
  });
});

test.each([
  [{ breaks: 3 }, 'got "breaks"'],
  [{ mode: 'auto' }, '"light", "dark", "css"'],
  [{ palette: 'viridis' }, '"ocean", "heat", "forest", "cyclic"; got "viridis"'],
  [{ palette: ['white', 'navy'] }, 'as { stops'],
  [{ palette: 'blue', middle: 0 }, 'has no middle'],
  [{ palette: 'cyclic' }, 'Give it as the domain'],
  [{ middle: 'mean' }, 'The middle must be a finite number'],
  [{ symmetric: false }, 'is for a scale with a "middle"'],
  [{ reverse: 'false' }, 'must be a boolean'],
  [{ type: 'log' }, 'cannot place both -1 and 9'],
  [{ type: 'log', middle: 0 }, 'cannot have its middle at 0'],
  [{ method: 'log' }, 'cannot place -1'],
  [{ method: 'jenks' }, '"natural", "quantile", "equal", "pretty", "log"'],
  [{ method: 'pretty', type: 'sqrt' }, 'has no use with the method "pretty"'],
  [{ classes: 2.5 }, 'a whole number from 1 to 32'],
  [{ clip: [2, 98] }, 'such as [0.02, 0.98]'],
  [{ domain: [9, 0] }, '[least, most]'],
  [{ thresholds: [2, 1] }, 'rising numbers or dates; got [2, 1]'],
  [{ thresholds: [1], classes: 3 }, '"classes" has no use'],
  [{ top: 2 }, 'is for categories'],
])('%j is refused', (options, message) => {
  expect(() => createColourScale([-1, 2, 9], options)).toThrow(message);
});
