// Measured with colorjs.io, so that a fault in our own colour maths cannot pass our own palettes.
import * as tokens from '@huewright/tokens';
import Color from 'colorjs.io';
import { describe, expect, test } from 'vitest';

// Machado, Oliveira and Fernandes (2009), severity 1, for linear RGB.
// prettier-ignore
const MATRICES = [
  [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
  [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]],
  [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.3039]],
];

function seen(colour, matrix = MATRICES[0]) {
  const linear = new Color(colour).to('srgb-linear').coords;
  const mixed = matrix.map((row) => row.reduce((sum, weight, i) => sum + weight * linear[i], 0));
  const { coords } = new Color(
    'srgb-linear',
    mixed.map((value) => Math.max(0, Math.min(1, value))),
  ).to('lab-d65');
  // deltaE2000 works in the space named lab, so the D65 coordinates are handed over under that name.
  return new Color('lab', coords);
}

// WCAG's weights have four digits, where colorjs.io's own contrast uses the exact ones.
function contrast(...colours) {
  const [darker, lighter] = colours
    .map((colour) => new Color(colour).to('srgb-linear').coords)
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    .sort((a, b) => a - b);
  return lighter / darker;
}

const upTo = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const separation = (colours) =>
  Math.min(
    ...MATRICES.flatMap((matrix) =>
      colours.flatMap((a, i) =>
        colours.slice(0, i).map((b) => seen(a, matrix).deltaE2000(seen(b, matrix))),
      ),
    ),
  );
const lightnessSteps = (colours) =>
  MATRICES.flatMap((matrix) =>
    colours.slice(1).map((colour, i) => seen(colour, matrix).l - seen(colours[i], matrix).l),
  );
const coloursOf = (entries) => [...entries].map(({ colour }) => colour);

const HUES = Object.values(tokens.SequentialPalette);
const PAIRS = Object.values(tokens.DivergentPalette);

describe.each(['light', 'dark'])('in %s mode', (mode) => {
  const leastContrast = (colours) =>
    Math.min(...colours.map((colour) => contrast(colour, tokens.BACKGROUNDS[mode])));
  const awayFromPage = (colours) =>
    lightnessSteps(colours).map((step) => (mode === 'light' ? -step : step));

  const categorical = tokens.getDefaultCategoricalPalette(8, mode);
  const focus = Object.values(tokens.getFocusCategoricalPalette(3, mode)).flat();
  const gender = coloursOf(Object.values(tokens.getGenderPalette(mode)));
  const sentiment = tokens.getSentimentPalette(3, mode);
  const political = coloursOf(tokens.getPoliticalPalette(mode).values());
  const ordinal = HUES.flatMap((hue) =>
    upTo(2, 5).map((steps) => tokens.getOrdinalCategoricalPalette(steps, hue, mode)),
  );
  const series = [categorical, focus, gender, Object.values(sentiment), political, ordinal].flat(2);

  test.each([
    ['the 8 categorical colours', 15, categorical],
    ['the first 3', 22, categorical.slice(0, 3)],
    ['the first 4', 17, categorical.slice(0, 4)],
    ['the 5 focus colours', 12, focus],
    ['the gender colours', 12, gender],
    ['the 8 sentiment colours', 10, Object.values(sentiment).flat()],
    ['the 11 political colours', 8, political],
    ['the 5 major parties', 12, political.slice(0, 5)],
  ])('%s have a separation of %d', (_, target, colours) => {
    expect(separation(colours)).toBeGreaterThanOrEqual(target);
  });

  test('every series colour has 3:1 on the page', () => {
    expect(leastContrast(series)).toBeGreaterThanOrEqual(3);
  });

  test('each side of the sentiment palette runs from light to dark', () => {
    expect(
      Math.max(...[sentiment.negative, sentiment.positive].flatMap(lightnessSteps)),
    ).toBeLessThan(0);
  });

  test('every ordinal palette is in order, with a separation of 8', () => {
    expect(Math.min(...ordinal.flatMap(awayFromPage))).toBeGreaterThan(0);
    expect(Math.min(...ordinal.map(separation))).toBeGreaterThanOrEqual(8);
  });

  test.each(HUES)(
    'the %s ramp has large, even steps, and its lightness never turns back',
    (hue) => {
      const ramp = tokens.getSequentialContinuousPaletteInterpolator(hue, mode);
      const steps = upTo(1, 10).map((i) => seen(ramp(i / 10)).deltaE2000(seen(ramp((i - 1) / 10))));
      const deviation = Math.sqrt(mean(steps.map((step) => (step - mean(steps)) ** 2)));
      expect.soft(deviation / mean(steps)).toBeLessThanOrEqual(0.05);
      expect.soft(mean(steps)).toBeGreaterThanOrEqual(9);
      expect(Math.min(...awayFromPage(upTo(0, 40).map((i) => ramp(i / 40))))).toBeGreaterThan(0);
    },
  );

  test.each(PAIRS)('%s and %s steps weigh the same, yet differ from step 3 outwards', (...pair) => {
    const ramp = tokens.getDivergentSteppedPalette(10, pair, mode);
    const mirrored = upTo(1, 10).map((step) => [ramp[10 - step], ramp[10 + step]]);
    expect(
      Math.max(...mirrored.map(([a, b]) => Math.abs(seen(a).l - seen(b).l))),
    ).toBeLessThanOrEqual(2);
    expect(Math.min(...mirrored.slice(2).map(separation))).toBeGreaterThanOrEqual(10);
    expect(
      Math.min(...[ramp.slice(10), ramp.slice(0, 11).reverse()].flatMap(awayFromPage)),
    ).toBeGreaterThan(0);
  });

  test('every colour that a function returns has a label colour with 4.5:1', () => {
    const along = (ramp) => upTo(0, 5120).map((i) => ramp(i / 5120));
    const returned = new Set(
      [
        series,
        HUES.map((hue) =>
          upTo(2, 10).map((steps) => tokens.getSequentialSteppedPalette(steps, hue, mode)),
        ),
        PAIRS.map((pair) =>
          upTo(1, 10).map((steps) => tokens.getDivergentSteppedPalette(steps, pair, mode)),
        ),
        HUES.map((hue) => along(tokens.getSequentialContinuousPaletteInterpolator(hue, mode))),
        PAIRS.map((pair) => along(tokens.getDivergentContinuousPaletteInterpolator(pair, mode))),
      ].flat(3),
    );
    expect(
      leastContrast([...returned].map((colour) => tokens.getLabelColour(colour, mode))),
    ).toBeGreaterThanOrEqual(4.5);
  });
});
