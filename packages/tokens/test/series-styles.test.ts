import { buildSync } from 'esbuild';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { BACKGROUNDS, createCanvasPattern, getSeriesStyles, toSvgPattern } from '../src/index';

const CELL = { width: 96, height: 16 };
const [, hatched] = getSeriesStyles(2);

test('an id stays text, and one that url() cannot hold is refused', () => {
  expect(toSvgPattern(hatched, 'R&D<1>')).toContain('id="R&#38;D&#60;1&#62;"');
  for (const id of ['New South Wales', 'a"b', '', undefined])
    expect(() => toSvgPattern(hatched, id)).toThrow('The id must be');
});

test('a list of styles, a canvas in place of its context and a ratio of 0 are refused', () => {
  const context = { createPattern() {} };
  expect(() => toSvgPattern(getSeriesStyles(2), 'a')).toThrow('one item of');
  expect(() => createCanvasPattern({ getContext() {} }, hatched)).toThrow('the 2D context');
  expect(() => createCanvasPattern(context, hatched, 0)).toThrow('The pixel ratio');
});

const DRAWINGS = {
  dashes: ({ colour, dash }) =>
    `<path d="M0 8H96" stroke="${colour}" stroke-width="2" stroke-dasharray="${dash.join(' ')}"/>`,
  symbols: ({ colour, symbol }) =>
    `<path d="${symbol.path}" fill="${colour}" transform="translate(8 8)"/>`,
  patterns: (style, i) =>
    `${toSvgPattern(style, `p${i}`)}<rect width="96" height="16" fill="url(#p${i})"/>`,
};

const asSvg = (draw) => (style, i) => `<svg width="96" height="16">${draw(style, i)}</svg>`;

/** The grey levels of a screenshot of the cells, one list for each. */
async function photograph(page, cells, background) {
  await page.setContent(
    `<body style="margin: 0; background: ${background}">
     <div style="display: grid; width: 96px; filter: grayscale(1)">${cells.join('')}</div>`,
  );
  return readCells(page, cells.length);
}

async function readCells(page, count) {
  const clip = { x: 0, y: 0, width: CELL.width, height: CELL.height * count };
  const png = (await page.screenshot({ clip })).toString('base64');
  return page.evaluate(
    async ([png, count, { width, height }]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return Array.from({ length: count }, (_, i) =>
        [...context.getImageData(0, i * height, width, height).data].filter(
          (_, at) => at % 4 === 1,
        ),
      );
    },
    [png, count, CELL],
  );
}

/** Which pixels are nearer the mark's grey than the page's, so that a shade alone tells nothing. */
function inked(greys, paper) {
  const depths = greys.map((grey) => Math.abs(grey - paper));
  const deepest = Math.max(...depths);
  return depths.map((depth) => depth > deepest / 2);
}

/** Of the pixels that either mark covers, the share that only one does. */
const unlikeness = (a, b) =>
  a.filter((on, i) => on !== b[i]).length / a.filter((on, i) => on || b[i]).length;

describeInBrowser('in Chromium', (newPage) => {
  test.each(['light', 'dark'])('eight %s series differ in a greyscale screenshot', async (mode) => {
    const page = await newPage();
    const paper = parseInt(BACKGROUNDS[mode].slice(3, 5), 16);
    for (const [kind, draw] of Object.entries(DRAWINGS)) {
      const cells = getSeriesStyles(8, mode).map(asSvg(draw));
      const marks = (await photograph(page, cells, BACKGROUNDS[mode])).map((cell) =>
        inked(cell, paper),
      );
      const pairs = marks.flatMap((a, i) => marks.slice(0, i).map((b) => unlikeness(a, b)));
      expect.soft(Math.min(...pairs), kind).toBeGreaterThan(0.15);
    }
  });

  test('a canvas paints the same patterns as SVG, and refuses a colour that it cannot read', async () => {
    const page = await newPage();
    const styles = getSeriesStyles(8);
    const inSvg = await photograph(page, styles.map(asSvg(DRAWINGS.patterns)), 'white');

    const entryPoints = [join(import.meta.dirname, '../src/series/patterns.ts')];
    const { outputFiles } = buildSync({
      entryPoints,
      bundle: true,
      globalName: 'hw',
      write: false,
    });
    await page.addScriptTag({ content: outputFiles[0].text });
    const paint = (styles) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 192, height: 256 });
      canvas.style.width = '96px';
      document.querySelector('div').replaceChildren(canvas);
      const context = canvas.getContext('2d');
      context.scale(2, 2);
      for (const [i, style] of styles.entries()) {
        context.fillStyle = window.hw.createCanvasPattern(context, style, 2);
        context.fillRect(0, 16 * i, 96, 16);
      }
    };
    await page.evaluate(paint, styles);
    for (const [i, cell] of (await readCells(page, 8)).entries()) {
      const error = cell.reduce((sum, grey, at) => sum + Math.abs(grey - inSvg[i][at]), 0);
      expect.soft(error / cell.length, styles[i].pattern.name).toBeLessThan(8);
    }

    const variable = { ...hatched, colour: 'var(--hw-series-2)' };
    await expect(page.evaluate(paint, [variable])).rejects.toThrow('one that a canvas can read');
  });
});
