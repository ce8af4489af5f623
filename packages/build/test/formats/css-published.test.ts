import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { distance, toHex } from '@huewright/colour';
import { valueIn } from '@huewright/tokens';
import * as radix from '@radix-ui/colors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { readProject } from './stylesheet-project';

const installed = (path) =>
  readFileSync(join(import.meta.dirname, '../../node_modules', path), 'utf8');

test("Radix Colors' stylesheets give the colours of its JavaScript", async () => {
  const scales = Object.keys(radix).filter((name) => /^[a-z]+$/.test(name) && radix[`${name}Dark`]);
  const files = scales.flatMap((scale) =>
    ['', '-alpha', '-dark', '-dark-alpha'].map((kind) => scale + kind),
  );
  const { set, diagnostics } = await readProject(
    { 'a.css': files.map((file) => `@import "radix/${file}.css";`).join('\n') },
    { radix: '@radix-ui/colors' },
  );
  const read = (mode) =>
    Object.fromEntries(
      set.tokens.map((one) => [
        one.id.replace(/-a/, 'A').replace('-', ''),
        valueIn(one, mode).colour,
      ]),
    );
  const published = (dark) =>
    Object.assign(
      {},
      ...scales.flatMap((scale) => [radix[scale + dark], radix[`${scale}${dark}A`]]),
    );
  expect(set.tokens).toHaveLength(31 * 24);
  expect([read('light'), read('dark')]).toEqual([published(''), published('Dark')]);
  expect(diagnostics.map(({ message }) => message.includes('color-gamut: p3'))).toEqual([
    true,
    true,
  ]);
});

describeInBrowser('beside Chromium', (newPage) => {
  /** The colours that the browser gives some variables inside `<body>`, with null for no colour. */
  const compute = (page, css, names, mode) =>
    page.evaluate(
      ([css, names, mode]) => {
        document.head.innerHTML = `<style>${css}</style>`;
        document.documentElement.className = document.documentElement.dataset.theme = mode;
        document.body.innerHTML = '<i></i>';
        return names.map((name) => {
          const text = getComputedStyle(document.body).getPropertyValue(`--${name}`);
          const colour = CSS.supports('color', text) ? text : `hsl(${text})`;
          if (!CSS.supports('color', colour)) return null;
          document.body.firstChild.style.color = colour;
          return getComputedStyle(document.body.firstChild).color;
        });
      },
      [css, names, mode],
    );

  test.each([
    ['open-props', 'normalize'],
    ['colors-hsl', 'palette'],
    ['gray-oklch', 'colors-oklch', 'brand-colors'],
  ])("Open Props' %s and %s give the browser's colours, and all of them", async (...files) => {
    const css = files.map((file) => installed(`open-props/${file}.min.css`)).join('\n');
    const { set } = await readProject({ 'a.css': css }, {});
    const names = [...new Set(css.match(/(?<=[{;]--)[\w-]+(?=:)/g))];
    const page = await newPage();
    for (const mode of set.modes) {
      await page.emulateMedia({ colorScheme: mode });
      const computed = await compute(page, css, names, mode);
      const wanted = new Map(
        names.flatMap((name, i) => (computed[i] ? [[name, computed[i]]] : [])),
      );
      expect(wanted.size).toBeGreaterThan(30);
      expect(set.tokens.map(({ id }) => id).sort()).toEqual([...wanted.keys()].sort());
      // The browser rounds hsl() to whole bytes.
      for (const token of set.tokens)
        expect(distance(valueIn(token, mode).colour, wanted.get(token.id)), token.id).toBeLessThan(
          0.7,
        );
    }
  });

  test('any mixture of selectors, layers and references cascades as it does there', async () => {
    const selector = fc.constantFrom(
      ...':root html body * :where(:root) .dark html.dark :root:not(.dark) [data-theme=dark] :is(#x,.dark)'.split(
        ' ',
      ),
      '.dark body',
    );
    const wrapper = fc.constantFrom(
      '',
      '',
      '@layer a',
      '@layer b',
      '@layer a.c',
      '@layer',
      '@media (prefers-color-scheme: dark)',
    );
    const rule = fc.record({
      selector,
      wrapper,
      name: fc.constantFrom('a', 'b'),
      refers: fc.boolean(),
      flag: fc.constantFrom('', '', '', '!important'),
    });
    const pages = { light: await newPage(), dark: await newPage({ colorScheme: 'dark' }) };
    for (const rules of fc.sample(fc.array(rule, { minLength: 3, maxLength: 9 }), 60)) {
      const texts = rules.map(({ selector, wrapper, name, refers, flag }, i) => {
        const text = `${selector} { --${name}: ${name === 'b' && refers ? 'var(--a)' : `#00000${i + 1}`} ${flag} }`;
        return wrapper ? `${wrapper} { ${text} }` : text;
      });
      const css = `@layer z { :root { --a: #100000; --b: #200000 } } ${texts.join('\n')}`;
      const { set } = await readProject({ 'a.css': css }, {});
      for (const [mode, page] of Object.entries(pages)) {
        const computed = await compute(
          page,
          css,
          set.tokens.map(({ id }) => id),
          mode,
        );
        const ours = set.tokens.map(
          (one) => valueIn(one, set.modes.includes(mode) ? mode : set.modes[0]).colour,
        );
        expect(ours, css).toEqual(computed.map(toHex));
      }
    }
  });
});
