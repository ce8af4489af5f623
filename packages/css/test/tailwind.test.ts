import { toGamut, toHex } from '@huewright/colour';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { nameTokens, toTailwind, toTailwind3 } from '../src';
import { compileTailwind3, compileTailwind4, loadPreset } from './compile-tailwind';
import { brand, brands, hostileSet, hostileText, INK, setOf, token } from './sets';

const VERSIONS = [
  ['4', toTailwind, compileTailwind4],
  ['3', toTailwind3, compileTailwind3],
];

test('one mode is a plain @theme', () => {
  expect(toTailwind(brand, { mode: 'light', layers: ['raw', 'component'], minify: true })).toBe(
    '@theme{--color-palette-ink:#010101;--color-palette-glass:oklch(0.7 0.1 200 / 0.5);--color-button:#010101}\n',
  );
});

test('Tailwind 4 never declares a variable as itself', async () => {
  const css = await compileTailwind4(toTailwind(brand), ['bg-link']);
  expect(css).toContain('background-color: var(--color-link)');
  expect(css).not.toContain('--color-link: var(--color-link)');
});

test("no colour takes the name of a variable in Tailwind 4's own theme", () => {
  const theme = readFileSync(
    createRequire(import.meta.url).resolve('tailwindcss/theme.css'),
    'utf8',
  );
  const own = [...theme.matchAll(/^ +--(?!color-)([\w-]+):/gm)].map(([, name]) => name);
  const tokens = [...own, 'text-muted'].map((name) => token(name, { light: 'red', dark: 'blue' }));
  const css = toTailwind(setOf(tokens, { modes: ['light', 'dark'] }));
  expect(own).toContain('spacing');
  expect(own.filter((name) => css.includes(` --${name}:`))).toEqual([]);
  expect(css).toContain('--text-muted: red');
});

test('a name that Tailwind 4 would read as a wildcard is refused', () => {
  expect(() => toTailwind(setOf([token('red.*', { light: 'red' })]))).toThrow('as a wildcard');
});

test('Tailwind 4 compiles hostile names and values, and the theme after them', async () => {
  await fc.assert(
    fc.asyncProperty(hostileText, async (text) => {
      fc.pre(!text.trim().endsWith('*'));
      const set = hostileSet(text);
      set.tokens.push(token('c', { light: text }), token('d', { light: '#040404' }));
      const css = await compileTailwind4(toTailwind(set), ['bg-d']);
      expect(css).toContain('background-color: var(--d)');
      expect(css).toContain('--d: #040404');
    }),
    { numRuns: 60 },
  );
});

test('a Tailwind 3 preset holds hostile names as plain keys', () => {
  fc.assert(
    fc.property(hostileText, fc.boolean(), (text, minify) => {
      const set = hostileSet(text);
      set.tokens.push(token('__proto__', { light: text }));
      const { colors } = loadPreset(toTailwind3(set, { minify })).theme.extend;
      expect(Object.keys(colors)).toEqual([...nameTokens(set).values()]);
    }),
  );
});

describeInBrowser('in Chromium', (newPage) => {
  async function paint(css, html) {
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(`<style>${css}</style>${html}`);
    return page.$$eval('p', (all) =>
      all.map((p) => {
        const { backgroundColor, backgroundImage } = getComputedStyle(p);
        if (backgroundImage !== 'none') return backgroundImage.match(/rgb\(.*?\)/)[0];
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.fillStyle = backgroundColor;
        context.fillRect(0, 0, 1, 1);
        const [r, g, b, alpha] = context.getImageData(0, 0, 1, 1).data;
        return alpha === 255 ? `rgb(${r}, ${g}, ${b})` : Math.round(alpha / 25.5) / 10;
      }),
    );
  }
  const CLASSES = ['bg-link', 'bg-button', 'bg-gradient-fade', 'bg-link/20', 'bg-palette-glass/20'];
  const samples = CLASSES.map((name) => `<p class="${name}"></p>`).join('');
  const painted = (mode) => [INK[mode], INK[mode], INK[mode], 0.2, 0.1];

  test.each(VERSIONS)('Tailwind %s classes follow the mode', async (_, write, compile) => {
    const css = await compile(write(brand), CLASSES);
    const html = `${samples}<div data-theme="sepia">${samples}<div data-theme="light">${samples}`;
    expect(await paint(css, html)).toEqual(['dark', 'sepia', 'light'].flatMap(painted));
  });

  test.each(VERSIONS)('Tailwind %s classes keep to one mode', async (_, write, compile) => {
    const css = await compile(write(brand, { mode: 'sepia' }), CLASSES);
    expect(await paint(css, samples)).toEqual(painted('sepia'));
  });

  test.each([undefined, 'dark'])("Tailwind 4's prefix() keeps aliases (mode: %s)", async (mode) => {
    const classes = CLASSES.map((name) => `tw:${name}`);
    const css = await compileTailwind4(toTailwind(brand, { mode }), classes, { prefix: 'tw' });
    expect(await paint(css, samples.replaceAll('bg-', 'tw:bg-'))).toEqual(painted('dark'));
  });

  test.each(VERSIONS)('Tailwind %s classes work with sRGB fallbacks', async (_, write, compile) => {
    const css = await compile(
      write(brand, { fallback: (colour) => toHex(toGamut(colour)) }),
      CLASSES,
    );
    expect(await paint(css, samples)).toEqual(painted('dark'));
    expect(css).toMatch(/\.bg-link {[^}]*background-color: var\(--color-link\)/);
    expect(css).toContain('--palette-glass: #');
  });

  test.each(VERSIONS)('Tailwind %s classes follow the brand', async (_, write, compile) => {
    const css = await compile(write(brands), ['bg-link']);
    const html =
      '<div data-brand="elm"><p class="bg-link"></p><p class="bg-link" data-theme="light">';
    expect(await paint(css, html)).toEqual(['rgb(1, 1, 0)', 'rgb(0, 1, 0)']);
  });

  test.each(
    VERSIONS.flatMap((version) => [
      [...version, ['light']],
      [...version, ['light', 'dark']],
    ]),
  )("Tailwind %s keeps the fallback of the page's variable", async (_, write, compile, modes) => {
    const value = 'var(--color-ink, #010203)';
    const tokens = [
      token('color.ink', { light: value }),
      token('link', { light: [value, 'color.ink'] }),
    ];
    const css = await compile(write(setOf(tokens, { modes })), ['bg-ink', 'bg-link']);
    const html = '<p class="bg-ink"></p><p class="bg-link"></p>';
    expect(await paint(css, html)).toEqual(Array(2).fill('rgb(1, 2, 3)'));
    expect(await paint(`${css} :root { --color-ink: #040506 }`, html)).toEqual(
      Array(2).fill('rgb(4, 5, 6)'),
    );
  });

  test("colours called text.base and spacing leave Tailwind 4's sizes alone", async () => {
    const values = { light: '#010101', dark: '#020202' };
    const link = token('link', { light: ['#010101', 'spacing'], dark: ['#020202', 'spacing'] });
    const set = setOf([token('text.base', values), token('spacing', values), link], {
      modes: ['light', 'dark'],
    });
    const classes = ['text-base', 'p-4', 'text-text-base', 'bg-link'];
    const css = await compileTailwind4(toTailwind(set), classes);
    const page = await newPage({ colorScheme: 'dark' });
    await page.setContent(
      `<style>${css}</style><body style="font-size: 9px"><p class="${classes.join(' ')}">`,
    );
    const found = await page.$eval('p', (p) => {
      const { fontSize, padding, color, backgroundColor } = getComputedStyle(p);
      return [fontSize, padding, color, backgroundColor];
    });
    expect(found).toEqual(['16px', '16px', INK.dark, INK.dark]);
  });
});
