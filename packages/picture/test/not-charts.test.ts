import { auditChart, findChartColours } from '@huewright/picture';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCanvas, HEIGHT, scattered, throughJpeg, WIDTH } from './paint';

/** Soft shapes in many hues, with grain. */
function photograph(grain) {
  const { image } = createCanvas();
  for (let y = 0; y < HEIGHT; y++)
    for (let x = 0; x < WIDTH; x++) {
      const light = (i) =>
        128 + 60 * Math.sin(x / (23 + 9 * i) + y / 41) + 50 * Math.cos(y / (17 + 13 * i));
      image.data.set(
        [0, 1, 2].map((i) => light(i) + grain * scattered(x, y)),
        (y * WIDTH + x) * 4,
      );
    }
  return image;
}

function drawn(draw) {
  const canvas = createCanvas();
  draw(canvas);
  return canvas.image;
}

function prose({ text }) {
  for (let y = 10; y < 240; y += 16)
    for (let x = 10; x < 350; x += 48) text(x, y, scattered(x, y) < 0.1 ? '#0000ee' : '#222222');
}

function code({ text }) {
  const inks = ['#569cd6', '#ce9178', '#6a9955'];
  for (let y = 10; y < 240; y += 16)
    for (let x = 10; x < 350; x += 56) {
      const ink = inks[Math.floor(3 * scattered(x, y))];
      text(x, y, ink, 1);
      text(x + 16, y, ink, 4);
    }
}

test.for([
  ['a photograph', () => photograph(14)],
  ['a soft photograph', () => throughJpeg(photograph(0))],
  ['a blank page', () => createCanvas().image],
  ['a transparent page', () => createCanvas(null).image],
  ['text with links', () => drawn(prose)],
  ['coloured code', () => drawn(code)],
  ['one disc', () => drawn(({ dot }) => dot([200, 130], 80, '#e60023'))],
  [
    'a banner and a button',
    () =>
      drawn(({ rect, text }) => {
        rect(0, 0, WIDTH, 36, '#24408e');
        text(20, 80, '#222222', 30);
        rect(20, 150, 80, 30, '#1a73e8');
        text(40, 160, '#ffffff', 6);
      }),
  ],
])('%s is not measured, and has no grade', ([, draw]) => {
  const result = auditChart(draw());
  expect(result).toMatchObject({ palettes: [], reason: expect.any(String) });
  expect(result).not.toHaveProperty('grade');
});

test('any pixels give either a reason, or colours with places inside the picture', () => {
  const side = fc.integer({ min: 1, max: 70 });
  const paints = fc.array(fc.uint8Array({ minLength: 4, maxLength: 4 }), {
    minLength: 1,
    maxLength: 12,
  });
  fc.assert(
    fc.property(
      side,
      side,
      fc.integer({ min: 1, max: 20 }),
      paints,
      (width, height, block, list) => {
        const data = new Uint8Array(width * height * 4);
        for (let i = 0; i < width * height; i++) {
          const pick = scattered(Math.floor((i % width) / block), Math.floor(i / width / block));
          data.set(list[Math.floor(pick * list.length)], i * 4);
        }
        const { palettes, reason, grade } = auditChart({ data, width, height });
        expect([!reason, !!grade]).toEqual([palettes.length > 0, palettes.length > 0]);
        for (const { colours, places } of palettes) {
          expect(places).toHaveLength(colours.length);
          expect(places.every(({ x, y }) => x >= 0 && x < width && y >= 0 && y < height)).toBe(
            true,
          );
        }
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});

test.for([
  [undefined, /data, width, height/],
  [{ data: [0, 0, 0, 0], width: 1, height: 1 }, /RGBA bytes/],
  [{ data: new Uint8Array(0), width: 0, height: 0 }, /whole numbers from 1/],
  [{ data: new Uint8Array(12), width: 2, height: 2 }, /16 bytes of RGBA, not 12/],
])('what is not a picture is refused: %#', ([image, message]) => {
  expect(() => findChartColours(image)).toThrow(message);
});

test('a misspelt option is refused, even where there is nothing to measure', () => {
  expect(() => auditChart(createCanvas().image, { backgroud: 'black' })).toThrow(/"background"/);
});
