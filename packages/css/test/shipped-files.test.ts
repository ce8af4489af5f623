import { createTokenSet, getDefaultCategoricalPalette, valueIn } from '@huewright/tokens';
import { readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as sass from 'sass';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { scratch } from '#support/scratch';
import { getCategoricalVariables } from '../src';
import { compileTailwind3, compileTailwind4 } from './compile-tailwind';

const { resolve } = createRequire(import.meta.url);
const read = (name) => readFileSync(resolve(`@huewright/css/${name}`), 'utf8');
const toRgb = (hex) =>
  `rgb(${hex
    .match(/\w\w/g)
    .map((pair) => parseInt(pair, 16))
    .join(', ')})`;
const { tokens } = createTokenSet();

test('getCategoricalVariables gives var() strings, for as many as the palette has', () => {
  expect(getCategoricalVariables(2)).toEqual([
    'var(--hw-categorical-1)',
    'var(--hw-categorical-2)',
  ]);
  for (const n of [0, 9, 1.5, NaN]) expect(() => getCategoricalVariables(n)).toThrow(/1 to 8/);
});

test('Sass finds tokens.scss through the package', () => {
  const project = scratch({ 'node_modules/@huewright/.keep': '' });
  symlinkSync(
    join(import.meta.dirname, '..'),
    join(project, 'node_modules/@huewright/css'),
    'junction',
  );
  const { css } = sass.compileString(
    `@use "sass:map"; @use "pkg:@huewright/css/tokens.scss" as *;
     a { b: $hw-categorical-1; c: map.get($hw-palettes, dark, categorical) }`,
    { importers: [new sass.NodePackageImporter(project)] },
  );
  expect(css).toContain(`b: ${getDefaultCategoricalPalette(1)[0]}`);
  expect(css).toContain(`c: ${getDefaultCategoricalPalette(8, 'dark').join(', ')}`);
});

describeInBrowser('in Chromium', (newPage) => {
  test.each([
    ['tokens.css', ['dark', 'light'], (css) => css],
    ['light-dark.css', ['dark', 'light'], (css) => css],
    ['light.css', ['light', 'light'], (css) => css],
    ['dark.css', ['dark', 'dark'], (css) => css],
    ['tailwind.css', ['dark', 'light'], (css) => compileTailwind4(css, [])],
    ['tailwind3', ['dark', 'light'], (code) => compileTailwind3(code, ['flex'])],
  ])('%s gives every built-in colour', async (name, modes, compile) => {
    const page = await newPage({ colorScheme: 'dark' });
    const all = tokens.map(({ id }) => `<p style="color: var(--hw-${id})"></p>`).join('');
    await page.setContent(
      `<style>${await compile(read(name))}</style>${all}<div data-theme="light">${all}`,
    );
    expect(await page.$$eval('p', (all) => all.map((p) => getComputedStyle(p).color))).toEqual(
      modes.flatMap((mode) => tokens.map((token) => toRgb(valueIn(token, mode).colour))),
    );
  });

  test('an SVG changes mode with no redraw', async () => {
    const page = await newPage();
    const bars = getCategoricalVariables(8).map((fill) => `<rect fill="${fill}"/>`);
    await page.setContent(`<style>${read('tokens.css')}</style><svg>${bars.join('')}</svg>`);
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({ colorScheme });
      expect(
        await page.$$eval('rect', (all) => all.map((bar) => getComputedStyle(bar).fill)),
      ).toEqual(getDefaultCategoricalPalette(8, colorScheme).map(toRgb));
    }
  });
});
