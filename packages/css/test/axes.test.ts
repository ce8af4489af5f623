import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { toCss } from '../src';
import { MINIFIERS } from './minifiers';
import { brands, colourOf, COMBINATIONS, CONTEXTS, setOf, token } from './sets';

const DEFAULTS = COMBINATIONS.light;
const maybe = (values) => fc.option(fc.constantFrom(...values), { freq: 2, nil: undefined });
const element = fc.record({
  theme: maybe(CONTEXTS.theme),
  Brand: maybe(CONTEXTS.Brand),
  contrast: maybe(CONTEXTS.contrast),
});
/** Chains of nested elements, each of which makes some choices. */
const NESTINGS = fc.sample(fc.array(element, { maxLength: 8 }), 60);

const madeBy = (choices) => Object.entries(choices).filter(([, context]) => context);

function toHtml(chain, darkMode, innermost) {
  const attributeOf = (axis) =>
    axis === 'theme' && darkMode === 'class' ? 'class' : `data-${axis}`;
  return chain.reduceRight((inner, choices) => {
    const attributes = madeBy(choices).map(
      ([axis, context]) => `${attributeOf(axis)}="${context}"`,
    );
    return `<div ${attributes.join(' ')}>${inner}</div>`;
  }, innermost);
}

function wantedIn(chain, darkMode) {
  const system = darkMode === 'class' || darkMode === 'attribute' ? 'light' : 'dark';
  const chosen = Object.fromEntries(chain.flatMap(madeBy));
  if (darkMode === 'media') delete chosen.theme;
  return colourOf({ ...DEFAULTS, theme: system, ...chosen });
}

test('two axes that would share an attribute are refused', () => {
  const axes = brands.axes.map((axis) =>
    axis.name === 'contrast' ? { ...axis, name: 'brand' } : axis,
  );
  expect(() => toCss({ ...brands, axes })).toThrow('would be written as "data-brand"');
});

test('one mode of a set with axes is one plain rule', () => {
  expect(toCss(brands, { mode: 'dark-elm', references: false, minify: true })).toBe(
    ':root{--day:rgb(1, 1, 0);--night:rgb(1, 1, 0);--link:rgb(1, 1, 0);--paper:#fafafa}\n',
  );
});

describeInBrowser('in Chromium, on a dark system', (newPage) => {
  async function paint(css, html) {
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(html.replaceAll('<style>', `<style>${css} p { color: var(--link) }`));
    const colours = await page.$$eval('p', (all) => all.map((p) => getComputedStyle(p).color));
    await page.close();
    return colours;
  }
  const STYLE = '<style></style>';

  test.each(['auto', 'media', 'attribute', 'class', 'light-dark'])(
    'under %s, the nearest choice on each axis holds, however the CSS is minified',
    async (darkMode) => {
      const html = STYLE + NESTINGS.map((chain) => toHtml(chain, darkMode, '<p></p>')).join('');
      const css = toCss(brands, { darkMode });
      const minified = Object.values(MINIFIERS).map((minify) => minify(css));
      for (const text of [css, toCss(brands, { darkMode, minify: true }), ...minified])
        expect(await paint(text, html)).toEqual(NESTINGS.map((chain) => wantedIn(chain, darkMode)));
    },
  );

  test('under a selector, choices hold at any depth around it and inside it', async () => {
    const html = NESTINGS.map((chain) => {
      const scope = `<div class="chart">${toHtml(chain.slice(4), 'auto', '<p></p>')}</div>`;
      return toHtml(chain.slice(0, 4), 'auto', scope);
    });
    expect(await paint(toCss(brands, { selector: '.chart' }), STYLE + html.join(''))).toEqual(
      NESTINGS.map((chain) => wantedIn(chain, 'auto')),
    );
  });

  test('a script reads a plain colour from a variable', async () => {
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(`<style>${toCss(brands)}</style><p data-brand="elm">`);
    const value = await page.$eval('p', (p) => getComputedStyle(p).getPropertyValue('--link'));
    expect(value).toBe('rgb(1, 1, 0)');
  });

  test('a shadow host makes choices too', async () => {
    const html = `<div class="x" data-brand="ash"><template shadowrootmode="open">${STYLE}
      <p></p><p data-theme="light"></p></template></div>`;
    expect(await paint(toCss(brands, { selector: ':host(.x)' }), html)).toEqual([
      'rgb(1, 2, 0)',
      'rgb(0, 2, 0)',
    ]);
  });

  test.each(['auto', 'light-dark'])(
    'under %s, each mode answers to its name inside any other',
    async (darkMode) => {
      const inner = brands.modes.map((mode) => `<p data-theme="${mode}"></p>`).join('');
      const html = brands.modes.map((mode) => `<div data-theme="${mode}">${inner}</div>`).join('');
      expect(await paint(toCss(brands, { darkMode }), STYLE + html)).toEqual(
        brands.modes.flatMap(() => Object.values(COMBINATIONS).map(colourOf)),
      );
    },
  );

  test('a lone axis answers to its own attribute, and to data-theme', async () => {
    const set = setOf([token('link', { oak: '#000001', elm: '#000002' })], {
      modes: ['oak', 'elm'],
      axes: [{ name: 'House Brand', contexts: ['oak', 'elm'], byMode: { oak: 'oak', elm: 'elm' } }],
    });
    const html =
      '<div data-house-brand="elm"><p></p><p data-house-brand="oak"></p></div><p data-theme="elm">';
    expect(await paint(toCss(set), STYLE + html)).toEqual(
      [2, 1, 2].map((blue) => `rgb(0, 0, ${blue})`),
    );
  });

  test('a stylesheet with other brands does not disturb this one', async () => {
    const other = JSON.parse(
      JSON.stringify(brands)
        .replaceAll('oak', 'yew')
        .replace(/day|night|link/g, 'other-$&'),
    );
    const html = `${STYLE}<p data-brand="yew"></p><div data-brand="elm"><p data-brand="yew"></p>`;
    expect(await paint(toCss(brands) + toCss(other), html)).toEqual([
      'rgb(1, 0, 0)',
      'rgb(1, 1, 0)',
    ]);
  });
});
