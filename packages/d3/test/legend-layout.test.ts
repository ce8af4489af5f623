import { describeInBrowser } from '#support/browser';
import { beforeAll, expect, test } from 'vitest';
import { createColourScale, htmlLegend, legend } from '../src/index';
import { sampleLegends } from './legend-samples';

const FORMS = [{}, { width: 170 }, { orientation: 'vertical' }, { direction: 'rtl', width: 230 }];

/** Runs in the page. */
function findFaults() {
  return [...document.querySelectorAll('figure > *')].flatMap((root) => {
    const box = root.getBoundingClientRect();
    const parts = [...root.querySelectorAll('text, bdi, rect, path:not(g svg path, li path)')];
    const placed = parts.map((part) => [part, part.getBoundingClientRect()]);
    const name = (part) => `${root.ariaLabel.slice(0, 20)}: ${part.textContent || part.tagName}`;
    const outside = placed.filter(
      ([, { left, right, top, bottom }]) =>
        Math.max(box.left - left, right - box.right, box.top - top, bottom - box.bottom) > 1,
    );
    const overlap = (a, b) =>
      Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
      Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
    const covering = placed.filter(
      ([part, a]) =>
        part.textContent &&
        placed.some(([other, b]) => other !== part && b.width > 2 && overlap(a, b)),
    );
    return [
      ...outside.map(([part]) => `${name(part)} leaves the box`),
      ...covering.map(([part]) => `${name(part)} overlaps`),
    ];
  });
}

describeInBrowser('in a browser', (newPage) => {
  let page;
  beforeAll(async () => {
    page = await newPage();
  });

  const samples = sampleLegends('light');
  const figures = FORMS.flatMap((form) =>
    samples.map(([scale, options]) => `<figure>${legend(scale, { ...options, ...form })}</figure>`),
  );
  for (const [scale, options] of samples)
    figures.push(`<figure style="width:200px">${htmlLegend(scale, options)}</figure>`);

  test.each([
    ['sans-serif', 'ltr'],
    ['Verdana, DejaVu Sans', 'rtl'],
    ['Arial', 'ltr'],
  ])('no label overlaps or leaves the box in %s, on a page that is %s', async (font, dir) => {
    await page.setContent(`<body dir="${dir}" style="font-family:${font}">${figures.join('')}`);
    expect(await page.locator('figure > *').count()).toBe(samples.length * (FORMS.length + 1));
    expect(await page.evaluate(findFaults)).toEqual([]);
  });

  test('Hebrew keys start from the right, and a minus stays before its number', async () => {
    const keys = legend(createColourScale(['שמש', 'רוח']));
    const classes = htmlLegend(createColourScale([-9, 9], { thresholds: [-5, 3] }));
    await page.setContent(`<body dir="rtl">${keys}${classes}`);
    const leftOf = async (text) => (await page.locator('text', { hasText: text }).boundingBox()).x;
    expect(await leftOf('שמש')).toBeGreaterThan(await leftOf('רוח'));
    const lefts = await page.getByText('−5 – 2').evaluate(({ firstChild: text }) =>
      [...text.data].map((_, i) => {
        const range = new Range();
        range.setStart(text, i);
        range.setEnd(text, i + 1);
        return range.getBoundingClientRect().left;
      }),
    );
    expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  });

  test("colours in the mode 'css' follow the page", async () => {
    const svg = legend(createColourScale([0, 1], { mode: 'css' }));
    const variables = [...new Set(svg.match(/--hw-[\w-]+/g))];
    const fillsWith = async (colour) => {
      const style = variables.map((name) => `${name}:${colour}`).join(';');
      await page.setContent(`<body style="${style}">${svg}`);
      const blocks = page.locator('[shape-rendering] rect');
      return new Set(await blocks.evaluateAll((all) => all.map((n) => getComputedStyle(n).fill)));
    };
    expect(await fillsWith('red')).toEqual(new Set(['rgb(255, 0, 0)', 'color(srgb 1 0 0)']));
    expect(await fillsWith('blue')).toEqual(new Set(['rgb(0, 0, 255)', 'color(srgb 0 0 1)']));
  });
});
