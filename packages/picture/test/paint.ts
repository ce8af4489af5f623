// A small anti-aliasing painter, so that tests can draw charts whose colours they know.
import { toRgb } from '@huewright/colour';
import jpeg from 'jpeg-js';

export const [WIDTH, HEIGHT] = [400, 260];

const clamp = (value) => Math.max(0, Math.min(1, value));

export function createCanvas(page = '#ffffff') {
  const data = new Uint8ClampedArray(WIDTH * HEIGHT * 4);

  function paint([left, top, right, bottom], coverAt, colour, opacity = 1) {
    const { r, g, b } = toRgb(colour);
    for (let y = Math.max(0, Math.floor(top)); y < Math.min(HEIGHT, bottom); y++)
      for (let x = Math.max(0, Math.floor(left)); x < Math.min(WIDTH, right); x++) {
        const cover = clamp(coverAt(x + 0.5, y + 0.5)) * opacity;
        if (cover === 0) continue;
        const at = (y * WIDTH + x) * 4;
        const alpha = cover + (data[at + 3] / 255) * (1 - cover);
        [r, g, b].forEach(
          (own, i) => (data[at + i] += ((own * 255 - data[at + i]) * cover) / alpha),
        );
        data[at + 3] = alpha * 255;
      }
  }

  function rect(x, y, width, height, colour, opacity) {
    const cover = (at, from, length) => clamp(Math.min(at - from, from + length - at) + 0.5);
    const coverAt = (u, v) => cover(u, x, width) * cover(v, y, height);
    paint([x, y, x + width, y + height], coverAt, colour, opacity);
  }

  function line([x1, y1], [x2, y2], thickness, colour, opacity) {
    const [dx, dy, pad] = [x2 - x1, y2 - y1, thickness];
    function coverAt(x, y) {
      const t = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1));
      return thickness / 2 + 0.5 - Math.hypot(x - x1 - t * dx, y - y1 - t * dy);
    }
    const box = [
      Math.min(x1, x2) - pad,
      Math.min(y1, y2) - pad,
      Math.max(x1, x2) + pad,
      Math.max(y1, y2) + pad,
    ];
    paint(box, coverAt, colour, opacity);
  }

  /** Stands in for a word: small strokes of several shapes, close together. */
  function text(x, y, colour, letters = 5) {
    for (let i = 0, left = x; i < letters; left += 6 + (i++ % 3)) {
      const [width, top] = [3 + (i % 3), y + (i % 2) * 3];
      line([left, top], [left, y + 9], 1.2, colour);
      line([left, top], [left + width, y + 9], 1.2, colour);
    }
  }

  if (page) rect(0, 0, WIDTH, HEIGHT, page);
  const dot = (centre, radius, colour, opacity) =>
    line(centre, centre, 2 * radius, colour, opacity);
  return { image: { data, width: WIDTH, height: HEIGHT }, rect, line, dot, text };
}

/** A canvas with a grid, axes and their labels. The plot is from (40, 20) to (320, 230). */
export function createAxes({ page = '#ffffff', panel, ink = '#333333', grid = '#dddddd' } = {}) {
  const canvas = createCanvas(page);
  if (panel) canvas.rect(40, 20, 280, 210, panel);
  for (let y = 30; y <= 230; y += 40) {
    canvas.rect(40, y, 280, 1, grid);
    canvas.rect(35, y, 5, 1, ink);
    canvas.text(10, y - 4, ink, 3);
  }
  canvas.rect(39, 20, 1, 211, ink);
  return canvas;
}

/** From 0 to 1, the same on every run. */
export const scattered = (...seeds) =>
  Math.abs(Math.sin(seeds.reduce((sum, seed) => sum * 31.7 + seed, 1.3)) * 43758.5) % 1;

export function drawLegend(canvas, colours, opacity = 1) {
  colours.forEach((colour, i) => {
    canvas.rect(330, 20 + i * 18, 11, 11, colour, opacity);
    canvas.text(349, 21 + i * 18, '#333333');
  });
  return canvas;
}

export function drawBars(canvas, colours) {
  const width = 80 / colours.length;
  colours.forEach((colour, i) => {
    for (let group = 0; group < 3; group++) {
      const height = 40 + 50 * group + 50 * scattered(i, group);
      canvas.rect(46.3 + group * 92 + i * width, 230 - height, width - 1, height, colour);
    }
  });
  return canvas;
}

export function drawLines(canvas, colours, thickness = 2) {
  colours.forEach((colour, i) => {
    const at = (n) => [45 + n * 30, 30 + 190 * scattered(i, n)];
    for (let n = 0; n < 9; n++) canvas.line(at(n), at(n + 1), thickness, colour);
  });
  return canvas;
}

export function drawDots(canvas, colours, radius, opacity = 1) {
  colours.forEach((colour, i) => {
    for (let n = 0; n < 60; n++)
      canvas.dot(
        [60 + 240 * scattered(i, n), 40 + 170 * scattered(n, i, 1)],
        radius,
        colour,
        opacity,
      );
  });
  return canvas;
}

/** `ramp` takes a value from 0 to 1. */
export function drawCells(canvas, ramp) {
  for (let y = 0; y < 10; y++)
    for (let x = 0; x < 14; x++) {
      const value = 0.5 + 0.499 * Math.sin(x / 2.2) * Math.cos(y / 4.5);
      canvas.rect(40 + x * 20, 30 + y * 20, 20, 20, ramp(value));
    }
  return canvas;
}

export function drawColourBar(canvas, ramp) {
  for (let y = 0; y < 160; y++) canvas.rect(340, 30 + y, 14, 1, ramp(y / 159));
  return canvas;
}

/** As JPEG at quality 80. The encoder keeps hue at full size, so it is halved first, as most do. */
export function throughJpeg({ data, width, height }) {
  const luma = (at) => 0.299 * data[at] + 0.587 * data[at + 1] + 0.114 * data[at + 2];
  const halved = data.map((value, i) => {
    const [pixel, channel] = [i >> 2, i & 3];
    const corner = (Math.floor(pixel / width) & ~1) * width + ((pixel % width) & ~1);
    const block = [0, 1, width, width + 1].map((offset) => (corner + offset) * 4);
    const hue = block.reduce((sum, at) => sum + data[at + channel] - luma(at), 0) / 4;
    return channel === 3 ? value : luma(pixel * 4) + hue;
  });
  return jpeg.decode(jpeg.encode({ data: halved, width, height }, 80).data);
}
