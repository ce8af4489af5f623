import * as tokens from '@huewright/tokens';
import { describe, expect, test } from 'vitest';
import {
  contrast,
  distance,
  lightnessSteps,
  mean,
  sample,
  seen,
  separation,
  spread,
  steps,
  upTo,
} from './oracle';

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
    upTo(2, 5).map((count) => tokens.getOrdinalCategoricalPalette(count, hue, mode)),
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
      const tenths = steps(sample(ramp, 10), distance);
      expect.soft(spread(tenths)).toBeLessThanOrEqual(0.05);
      expect.soft(mean(tenths)).toBeGreaterThanOrEqual(9);
      expect(Math.min(...awayFromPage(sample(ramp, 40)))).toBeGreaterThan(0);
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
    const along = (ramp) => sample(ramp, 5120);
    const returned = new Set(
      [
        series,
        tokens.getExtendedCategoricalPalette(12, mode),
        HUES.map((hue) =>
          upTo(2, 10).map((count) => tokens.getSequentialSteppedPalette(count, hue, mode)),
        ),
        PAIRS.map((pair) =>
          upTo(1, 10).map((count) => tokens.getDivergentSteppedPalette(count, pair, mode)),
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
