import { blend, distance, toHex } from '@huewright/colour';
import { auditChart, findChartColours } from '@huewright/picture';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  createAxes,
  createCanvas,
  drawBars,
  drawDots,
  drawLegend,
  drawLines,
  scattered,
  throughJpeg,
} from './paint';

const COLOURS = ['#1f77b4', '#ff7f0e', '#2ca02c', '#9467bd'];
const [BLUE, ORANGE] = COLOURS;

function seriesIn(image, options) {
  const { palettes } = findChartColours(image, options);
  expect(palettes.map(({ type }) => type)).toEqual(['categorical']);
  return palettes[0];
}

function expectSeries(image, colours, within = 1) {
  const found = seriesIn(image).colours;
  expect(found).toHaveLength(colours.length);
  for (const colour of colours)
    expect(
      Math.min(...found.map((own) => distance(own, colour))),
      `${colour} in ${found}`,
    ).toBeLessThan(within);
}

const faded = (colour, alpha) => toHex(blend(colour + alpha, '#ffffff'));

describe.for([
  ['bars', 'fills', (canvas) => drawBars(canvas, COLOURS)],
  ['thin lines', 'lines', (canvas) => drawLines(canvas, COLOURS, 1.5)],
  ['small dots', 'dots', (canvas) => drawDots(canvas, COLOURS, 2.5)],
])('%s', ([, marks, draw]) => {
  test.for([
    ['#ffffff', {}],
    ['#141414', { page: '#141414', ink: '#eeeeee', grid: '#333333' }],
    ['#ebebeb', { panel: '#ebebeb', grid: '#ffffff' }],
  ])('are found on %s, and nothing else is', ([page, style]) => {
    const { image } = draw(createAxes(style));
    expectSeries(image, COLOURS);
    expect(findChartColours(image)).toMatchObject({ page, palettes: [{ marks }] });
  });

  test('are found through JPEG', () => {
    expectSeries(throughJpeg(drawLegend(draw(createAxes()), COLOURS).image), COLOURS, 4);
  });

  test('each have a place that is of their colour', () => {
    const { image } = draw(createAxes());
    const { colours, places } = seriesIn(image);
    const seen = places.map(({ x, y }) =>
      image.data.subarray((y * image.width + x) * 4).slice(0, 3),
    );
    expect(seen.map((bytes) => toHex(`rgb(${bytes})`))).toEqual(colours);
  });
});

test('any colours that differ from each other and the page are found in bars, in their order', () => {
  const colour = fc
    .tuple(fc.integer({ min: 45, max: 80 }), fc.integer({ min: 0, max: 359 }))
    .map(([lightness, hue]) => toHex(`oklch(${lightness}% 0.1 ${hue})`));
  const areApart = (list) =>
    list.every((a, i) => list.slice(0, i).every((b) => distance(a, b) > 3));
  fc.assert(
    fc.property(fc.array(colour, { minLength: 1, maxLength: 3 }).filter(areApart), (colours) => {
      expect(seriesIn(drawLegend(drawBars(createAxes(), colours), colours).image).colours).toEqual(
        colours,
      );
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a line over bars keeps its colour through JPEG', () => {
  const canvas = drawBars(createAxes(), ['#4472c4']);
  canvas.line([45, 215], [315, 150], 2, '#ed7d31');
  expectSeries(throughJpeg(canvas.image), ['#4472c4', '#ed7d31'], 4);
});

test('a dense heap of translucent dots is no photograph', () => {
  const canvas = createAxes();
  const spread = (n, axis) => [1, 2, 3, 4].reduce((sum, k) => sum + scattered(n, axis, k), -2);
  for (let n = 0; n < 1500; n++)
    canvas.dot([180 + 85 * spread(n, 0), 125 + 62 * spread(n, 1)], 3, BLUE, 0.3);
  expect(seriesIn(canvas.image).colours).toHaveLength(1);
});

test('a tint of another series is kept, where the legend has it', () => {
  const colours = ['#ffe4e1', '#ff6347', BLUE];
  expectSeries(drawLegend(drawBars(createAxes(), colours), colours).image, colours);
});

describe('no series is invented', () => {
  test('where translucent dots overlap', () => {
    const { image } = drawDots(createAxes(), [BLUE, ORANGE], 7, 0.6);
    expectSeries(image, [faded(BLUE, '99'), faded(ORANGE, '99')]);
  });

  test('where translucent areas overlap more than they show', () => {
    const canvas = createAxes();
    canvas.rect(50, 60, 220, 170, BLUE, 0.6);
    canvas.rect(80, 80, 220, 150, ORANGE, 0.6);
    expectSeries(canvas.image, [faded(BLUE, '99'), faded(ORANGE, '99')]);
  });

  test("under a legend's translucent box", () => {
    const canvas = drawBars(createAxes(), COLOURS);
    canvas.rect(220, 60, 90, 70, '#ffffff', 0.8);
    expectSeries(canvas.image, COLOURS);
  });

  test('from a coloured title, or from outlines', () => {
    const canvas = createAxes();
    canvas.text(100, 4, '#c0392b', 20);
    [BLUE, ORANGE].forEach((colour, i) => {
      canvas.rect(60 + i * 90, 80, 62, 150, '#000000');
      canvas.rect(61 + i * 90, 81, 60, 148, colour);
    });
    expectSeries(canvas.image, [BLUE, ORANGE]);
  });
});

describe('a confusion is not hidden', () => {
  test.for([
    ['near colours', drawBars, ['#4472c4', '#4a78ca']],
    ['a colour and its tint', drawBars, ['#4472c4', '#5780ca']],
    ['near lines', drawLines, ['#4472c4', '#5780ca']],
    ['grey and teal bars', drawBars, ['#888888', '#3a9188']],
    ['grey and teal lines', drawLines, ['#888888', '#3a9188']],
  ])('between %s', ([, draw, colours]) => {
    const { image } = draw(createAxes(), colours);
    expectSeries(image, colours);
    expect(auditChart(image).grade).toBe('poor');
  });

  test('by JPEG, between a line and its tint', () => {
    const colours = ['#156082', '#7aa2b6'];
    expectSeries(throughJpeg(drawLines(createAxes(), colours).image), colours, 5);
  });

  test('by JPEG, where the legend has a key for each colour', () => {
    const colours = ['#1f77b4', '#2a7fc0', ORANGE];
    const { image } = drawLegend(drawLines(createAxes(), colours), colours);
    expect(auditChart(throughJpeg(image)).grade).toBe('poor');
  });
});

test('an overlap that is multiplied is no series, and black between pure colours is one', () => {
  const stackOf = (colours) => {
    const canvas = createAxes();
    colours.forEach((colour, i) => canvas.rect(60 + 70 * i, 100, 70, 130, colour));
    return canvas.image;
  };
  const multiplied = stackOf(['#4269d0', '#3e4914', '#efb118']);
  expectSeries(multiplied, ['#4269d0', '#efb118']);
  expectSeries(throughJpeg(multiplied), ['#4269d0', '#efb118'], 2);
  const pure = ['#ff0000', '#000000', '#0000ff'];
  expectSeries(stackOf(pure), pure);
});

test('bars that can hardly be told from the page fail beside others', () => {
  const { image } = drawBars(createAxes(), [BLUE, '#e6e6e6']);
  expectSeries(image, [BLUE, '#e6e6e6']);
  expect(auditChart(image).grade).toBe('poor');
});

describe('marks are held to their own rule', () => {
  const PALE = '#f2c94c';
  const failuresIn = (image, options) =>
    auditChart(image, options).palettes[0].audit.failures.map(({ measure }) => measure);

  test('a pale fill passes where a pale line does not', () => {
    expect(failuresIn(drawBars(createAxes(), [BLUE, PALE]).image)).toEqual([]);
    expect(failuresIn(drawLines(createAxes(), [BLUE, PALE]).image)).toEqual(['contrast']);
  });

  test('in one chart too, unless the caller names the marks', () => {
    const { image } = drawLines(drawBars(createAxes(), [PALE]), [BLUE]);
    expect(failuresIn(image)).toEqual([]);
    expect(failuresIn(image, { marks: 'lines' })).toEqual(['contrast']);
    expect(failuresIn(drawLines(drawBars(createAxes(), [BLUE]), [PALE]).image)).toEqual([
      'contrast',
    ]);
  });
});

test.for([
  ['a black line', drawLines, '#000000', 'good'],
  ['grey bars', drawBars, '#777777', 'good'],
  ['blue bars', drawBars, BLUE, 'good'],
  ['very pale bars', drawBars, '#d9d9d9', 'fair'],
])('a chart of %s alone is not poor', ([, draw, colour, grade]) => {
  expect(auditChart(draw(createAxes(), [colour]).image)).toMatchObject({
    grade,
    palettes: [{ colours: [colour] }],
  });
});

test('a transparent page is white and says so, or is the background that is given', () => {
  const canvas = createCanvas(null);
  canvas.rect(50, 50, 80, 150, '#ff0000', 0.6);
  canvas.rect(200, 90, 80, 110, BLUE);
  expect(findChartColours(canvas.image)).toMatchObject({
    page: '#ffffff',
    assumedPage: true,
    palettes: [{ colours: ['#ff6666', BLUE] }],
  });
  const onBlack = findChartColours(canvas.image, { background: 'black' });
  expect(onBlack).toMatchObject({ page: '#000000', palettes: [{ colours: ['#990000', BLUE] }] });
  expect(onBlack).not.toHaveProperty('assumedPage');
});

test('solid tints of one hue are each a series, though a heap of one paint has those colours', () => {
  const tints = ['#c50109', '#073e96'].flatMap((full) =>
    ['47', '96', 'ff'].map((alpha) => faded(full, alpha)),
  );
  const canvas = createAxes();
  for (let column = 0; column < 8; column++)
    for (let row = 0; row < 4; row++)
      canvas.rect(50 + column * 34, 50 + row * 40, 33, 39, tints[(column + row * 2) % 6]);
  const { palettes } = findChartColours(canvas.image);
  expect(palettes.flatMap(({ colours }) => colours)).toEqual(expect.arrayContaining(tints));
});
