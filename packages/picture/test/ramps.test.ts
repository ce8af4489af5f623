import { blend, toLab65, toRgb } from '@huewright/colour';
import { auditChart } from '@huewright/picture';
import * as d3 from 'd3-scale-chromatic';
import { describe, expect, test } from 'vitest';
import {
  createAxes,
  createCanvas,
  drawBars,
  drawCells,
  drawColourBar,
  drawLegend,
  throughJpeg,
  WIDTH,
} from './paint';

const through =
  (...stops) =>
  (t) => {
    const place = Math.min(t, 0.9999) * (stops.length - 1);
    const alpha = Math.round((place % 1) * 255)
      .toString(16)
      .padStart(2, '0');
    return blend(stops[Math.floor(place) + 1] + alpha, stops[Math.floor(place)]);
  };

const SOUND = {
  viridis: d3.interpolateViridis,
  Blues: d3.interpolateBlues,
  RdBu: d3.interpolateRdBu,
};
const MISLEADING = {
  jet: through(
    '#000080',
    '#0000ff',
    '#0080ff',
    '#00ffff',
    '#80ff80',
    '#ffff00',
    '#ff8000',
    '#ff0000',
    '#800000',
  ),
  hsv: (t) => `hsl(${t * 300} 100% 50%)`,
  turbo: d3.interpolateTurbo,
  Spectral: d3.interpolateSpectral,
  RdYlGn: d3.interpolateRdYlGn,
  'red to green': through('#ff0000', '#00ff00'),
  'red to green, getting lighter': (t) => `lab(${54 + 34 * t} ${81 - 160 * t} ${70 + 11 * t})`,
  'muted red to green': through('#d62728', '#2ca02c'),
  'red, white and green': through('#d62728', '#f5f5f5', '#2ca02c'),
};

function classed(ramp, count) {
  const classes = Array.from({ length: count }, (_, i) => ramp(i / (count - 1)));
  return drawLegend(
    drawCells(createAxes(), (t) => classes[Math.floor(t * count)]),
    classes,
  ).image;
}

const WAYS = {
  'with a colour bar': (ramp) => drawColourBar(drawCells(createAxes(), ramp), ramp).image,
  'with no key': (ramp) => drawCells(createAxes(), ramp).image,
  'in five classes': (ramp) => classed(ramp, 5),
  'in seven classes': (ramp) => classed(ramp, 7),
};

function gradeOfRamp(image) {
  const { palettes, grade } = auditChart(image);
  expect(palettes).toHaveLength(1);
  expect(palettes[0].type).not.toBe('categorical');
  return grade;
}

describe.for(Object.entries(WAYS))('a heat map %s', ([, draw]) => {
  test.for(Object.entries(SOUND))('is not poor in %s', ([, ramp]) => {
    expect(gradeOfRamp(draw(ramp))).not.toBe('poor');
  });

  test.for(Object.entries(MISLEADING))('is poor in %s', ([, ramp]) => {
    expect(gradeOfRamp(draw(ramp))).toBe('poor');
  });
});

test.for(Object.entries(SOUND))('a part of %s, or uneven steps of it, is not poor', ([, ramp]) => {
  const parts = [(t) => t * 0.6, (t) => 0.3 + t * 0.7, (t) => 0.4 + t * 0.5, (t) => t * t];
  for (const part of parts)
    for (const draw of Object.values(WAYS))
      expect(gradeOfRamp(draw((t) => ramp(part(t)))), `${part} ${draw}`).not.toBe('poor');
});

test('JPEG changes no verdict', () => {
  const gradeOf = (ramp) => gradeOfRamp(throughJpeg(WAYS['with a colour bar'](ramp)));
  expect(gradeOf(SOUND.RdBu)).not.toBe('poor');
  expect(gradeOf(MISLEADING.jet)).toBe('poor');
});

/** A picture in which each pixel has a value of its own. */
function smoothField(
  ramp,
  valueAt = (x, y) => 0.5 + 0.5 * Math.sin(x / 45) * Math.cos(y / 40),
  canvas = createAxes(),
) {
  const colours = Array.from({ length: 256 }, (_, i) => toRgb(ramp(i / 255)));
  for (let y = 0; y < 200; y++)
    for (let x = 0; x < 280; x++) {
      const { r, g, b } = colours[Math.round(255 * valueAt(x, y))];
      canvas.image.data.set([r * 255, g * 255, b * 255], ((y + 30) * WIDTH + x + 40) * 4);
    }
  return canvas.image;
}

describe('a smooth heat map with no colour bar', () => {
  test.for([
    ['viridis', SOUND.viridis, false],
    ['Blues', SOUND.Blues, false],
    ['RdBu', SOUND.RdBu, false],
    ['jet', MISLEADING.jet, true],
    ['RdYlGn', MISLEADING.RdYlGn, true],
  ])('is a ramp in %s, through JPEG too', ([, ramp, isPoor]) => {
    const image = smoothField(ramp);
    for (const seen of [image, throughJpeg(image)])
      expect(gradeOfRamp(seen) === 'poor').toBe(isPoor);
  });

  test.for([
    ['a sepia picture', through('#20140a', '#a08060', '#f0e4d0'), undefined],
    ["a backdrop's gradient", through('#ff8a00', '#5b21b6'), (x, y) => (x + y) / 480],
  ])('is not seen in %s', ([, ramp, valueAt]) => {
    const image = smoothField(ramp, valueAt, createCanvas());
    for (const seen of [image, throughJpeg(image)])
      expect(auditChart(seen)).not.toHaveProperty('grade');
  });
});

test('a ramp is in order', () => {
  const [{ type, colours }] = auditChart(WAYS['with no key'](SOUND.viridis)).palettes;
  const lightness = colours.map((colour) => toLab65(colour).l);
  const sorted = lightness.toSorted((a, b) => a - b);
  expect(type).toBe('sequential');
  expect([sorted, sorted.toReversed()]).toContainEqual(lightness);
});

test('bars in the order of the rainbow are series', () => {
  const colours = ['#ff6384', '#ff9f40', '#ffcd56', '#4bc0c0', '#36a2eb', '#9966ff'];
  const { image } = drawLegend(drawBars(createAxes(), colours), colours);
  expect(auditChart(image).palettes).toMatchObject([{ type: 'categorical', colours }]);
});

test('series beside a ramp are audited too, and the lower grade stands', () => {
  const { image } = drawColourBar(drawBars(createCanvas(), ['#d62728', '#2ca02c']), SOUND.Blues);
  expect(auditChart(image)).toMatchObject({
    grade: 'poor',
    palettes: [{ type: 'categorical' }, { type: 'sequential' }],
  });
});
