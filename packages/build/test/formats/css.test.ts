import { toCss, toTailwind } from '@huewright/css';
import { createTokenSet, valueIn } from '@huewright/tokens';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toSrgb } from '../../src/formats/stylesheets/to-srgb';
import { check } from '../../src';
import { project, readProject } from './stylesheet-project';

const coloursOf = ({ modes, tokens }) =>
  Object.fromEntries(
    modes.map((mode) => [
      mode,
      Object.fromEntries(tokens.map((one) => [one.id, valueIn(one, mode).colour])),
    ]),
  );

async function read(css, files?) {
  const { set, diagnostics } = await readProject({ 'a.css': css, ...files }, {});
  return { set, diagnostics, colours: set && coloursOf(set) };
}

describe('modes', () => {
  test.each([
    ':root { --a: #fff } .dark { --a: #111 }',
    'html { --a: #fff } html.theme-dark { --a: #111 }',
    ':root { --a: #fff } .tw-dark { --a: #111 }',
    'body { --a: #fff } body.dark-mode { --a: #111 }',
    ':host { --a: #fff } :host([theme="Dark"]) { --a: #111 }',
    ':root, [data-bs-theme=light] { --a: #fff } [data-bs-theme=dark] { --a: #111 }',
    '[data-theme="light"] { --a: #fff } [data-theme="dark"] { --a: #111 }',
    ':root { --a: #fff; &[data-dark] { --a: #111 } }',
    ':root { --a: #fff; @media screen and (prefers-color-scheme:dark) { --a: #111 } }',
    ':root { --a: #fff } @media not all and (prefers-color-scheme: light) { :root:not(.light) { --a: #111 } }',
    ':root { --a: LIGHT-DARK(#fff, /* night */ #111) }',
    ':root { --a: #fff } @import url(dark.css) (prefers-color-scheme: dark);',
    '@tailwind base; :root { --a: #fff } @layer base { html.dark { --a: #111 } }',
    '@property --a { syntax: "<color>"; inherits: true; initial-value: #fff } .dark { --a: #111 }',
  ])('%s is light and dark', async (css) => {
    const { colours, diagnostics } = await read(css, { 'dark.css': ':root { --a: #111 }' });
    expect([colours, diagnostics]).toEqual([{ light: { a: '#fff' }, dark: { a: '#111' } }, []]);
  });

  test.each([
    [':root { --a: red; --r: 1px } .dark { --r: 2px }', ['light']],
    ['.dark { --a: red }', ['dark']],
    ['[data-mode=light], [data-mode=auto][data-night=light] { --a: red }', ['light']],
    [':root { color-scheme: dark; --a: red }', ['dark']],
    [':root { --a: red } .light { --a: blue }', ['dark', 'light']],
    [':root { --a: red } .light { --a: blue } .dark { --a: tan }', ['default', 'light', 'dark']],
    [
      ':root { --a: red } .dark { --a: blue } [data-theme=sepia] { --a: tan }',
      ['light', 'dark', 'sepia'],
    ],
    ['[data-theme=sea] { --a: blue } [data-theme=sand] { --a: tan }', ['sea', 'sand']],
    ['.theme-sea { --a: blue } .sand-theme { --a: tan }', ['sea', 'sand']],
    [
      ':root { --a: red } .theme-dark { --a: blue } .theme-sepia { --a: tan }',
      ['light', 'dark', 'sepia'],
    ],
    [':root { --a: red } [data-brand=default] { --a: tan }', ['none', 'default']],
    [
      ':root { --a: red } .dark-theme { --a: blue } .theme-sea { --a: teal } .dark-theme.theme-sea { --a: navy }',
      ['light', 'dark', 'light-sea', 'dark-sea'],
    ],
    [':root { --a: red } [data-brand=elm] { --a: tan }', ['default', 'elm']],
    [
      ':root { --a: red } .dark { --a: blue } [data-theme=sea] { --a: teal } .dark[data-theme=sea] { --a: navy }',
      ['light', 'dark', 'light-sea', 'dark-sea'],
    ],
  ])('%s has %j', async (css, modes) => {
    const { set, diagnostics } = await read(css);
    expect([set.modes, diagnostics]).toEqual([modes, []]);
  });
});

describe('values', () => {
  test("light-dark() follows a named theme's color-scheme", async () => {
    const { colours } = await read(
      ':root { --a: light-dark(#fff, #111) } [data-theme=night] { color-scheme: dark; --b: red }',
    );
    expect(colours.night.a).toBe('#111');
  });

  test('an alias is followed in each mode, and a fallback where there is no value', async () => {
    const { set } =
      await read(`:root { --ink: #111; --link: var(--ink); --hot: var(--none, var(--link, red)) }
      .dark { --ink: #eee; --link: initial }`);
    expect(set.tokens.find(({ id }) => id === 'hot').values).toEqual({
      light: { colour: '#111', alias: 'link' },
      dark: { colour: 'red' },
    });
  });

  test('bare channels go into the function that they are for', async () => {
    const { colours, diagnostics } =
      await read(`:root { --a: 220 80% 50%; --b: 220deg, 80%, 50%; --c: var(--a);
      --d-rgb: 13, 110, 253; --e: 1 2 3; --f: 65% 0.2 275; --g: hsl(var(--a) / 0.5) }
      p { color: rgb(var(--e) / 0.5); fill: oklch(var(--f)) }`);
    expect(diagnostics).toEqual([]);
    expect(Object.values(colours.light)).toEqual([
      'hsl(220 80% 50%)',
      'hsl(220deg, 80%, 50%)',
      'hsl(220 80% 50%)',
      'rgb(13, 110, 253)',
      'rgb(1 2 3)',
      'oklch(65% 0.2 275)',
      'hsl(220 80% 50% / 0.5)',
    ]);
  });

  test('what needs a browser passes through, and what is no colour is passed over', async () => {
    const { colours } =
      await read(`:root { --a: currentColor; --b: color-mix(in srgb, var(--a), red); --c: var(--host);
      --radius: 4px; --font: var(--font-geist); --shadow: rgba(0, 0, 0, 0.1) 0 1px; --text: "var(--a)" }`);
    expect(colours.light).toEqual({
      a: 'currentColor',
      b: 'color-mix(in srgb, currentColor, red)',
      c: 'var(--host)',
    });
  });

  test('a chain of any length is followed, and one that doubles is given up', async () => {
    const links = (count, valueOf) => Array.from({ length: count }, (_, i) => valueOf(i)).join(';');
    const chain = links(8000, (i) => `--c${i}: var(--c${i + 1})`);
    const doubling = links(60, (i) => `--d${i + 1}: var(--d${i}) var(--d${i})`);
    const { colours } = await read(`:root { ${chain}; --c8000: red; --d0: x; ${doubling} }`);
    expect(colours.light.c0).toBe('red');
  });

  test('names such as __proto__ are ordinary', async () => {
    const { set } = await read(
      ':root { --__proto__: red; --é\\.x: var(--__proto__) } [data-theme=__proto__] { --__proto__: tan }',
    );
    expect(set.tokens.map((token) => [token.id, valueIn(token, '__proto__').colour])).toEqual([
      ['__proto__', 'tan'],
      ['é.x', 'tan'],
    ]);
  });
});

test.each([
  ['.card { --a: blue }', 'unapplied-rule', '.card'],
  ['.card { --own: blue }', 'unapplied-rule', '--own'],
  ['[role=button] { --a: blue }', 'unapplied-rule', '[role=button]'],
  ['[data-state=open] { --a: blue }', 'unapplied-rule', '[data-state=open]'],
  ['.warm { --hue: 20 }', 'unapplied-rule', '--hue'],
  [':root:not(:hover) { --a: blue }', 'unapplied-rule', ':hover'],
  ['@media (color-gamut: p3) { :root { --a: blue } }', 'unapplied-rule', 'color-gamut'],
  [
    '@supports (display: grid) { :root { --a: blue } }',
    'unapplied-rule',
    '@supports (display: grid)',
  ],
  ['@container (width > 1px) { :root { --a: blue } }', 'unapplied-rule', '@container'],
  ['@plugin "daisyui";', 'unapplied-rule', 'daisyui'],
  ['@layer base { .dark { --a: blue } }', 'unapplied-rule', 'beats it'],
  ['@import "https://example.com/theme.css";', 'import-not-found', 'example.com'],
  ['.dark { --b: blue }', 'missing-in-mode', '--b'],
  [
    '.dark { --a: blue } @media (prefers-color-scheme: dark) { :root { --a: tan } }',
    'mode-mismatch',
    '--a',
  ],
  [':root { --b: var(--primry) }', 'unknown-variable', '--primry'],
  [':root { --b: 255 0 0 }', 'not-a-colour', '--b'],
  [':root { --b: 0.145 0 0 }', 'not-a-colour', '--b'],
  [':root { --b: 240 10% 3.9 }', 'not-a-colour', '--b'],
  [':root { --b: #111 --c: #222 }', 'not-a-colour', '--c'],
  [':root { --b: blu; --b-foreground: #fff }', 'not-a-colour', '--b'],
  ['.theme-toggle { --b: tan }', 'unapplied-rule', '.theme-toggle'],
  ['@import "/fonts/inter.css";', 'import-not-found', 'inter.css'],
  [':root { --b: color-mix(in nowhere, red, blue) }', 'not-a-colour', '--b'],
  [':root { --b: #12345 }', 'invalid-colour', '--b'],
  [':root { --b: var(--c, red); --c: var(--b) }', 'reference-cycle', '--b -> --c -> --b'],
])('%s is reported as %s', async (css, code, words) => {
  const { diagnostics } = await read(`:root { --a: hsl(var(--hue, 0) 50% 50%) }\n${css}`);
  expect(diagnostics).toMatchObject([{ code, line: 2, message: expect.stringContaining(words) }]);
});

test('any jumble of CSS gives a set or a diagnostic, never a crash', async () => {
  const pieces =
    ':root{ .dark{ } } ; --a: --b: var( --a --b ) ) , red light-dark( @media{ @layer{ &{ [ \\ " :is( @theme{ @import';
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 8 }),
      async (words) => {
        const { diagnostics } = await read(`:root { --b: red; --a: ${words.join(' ')} }`);
        for (const { code } of diagnostics)
          expect(code).toMatch(/css|colour|cycle|mode|rule|variable|theme|import/);
      },
    ),
    { numRuns: 100 },
  );
});

describe('shadcn/ui', () => {
  const variables = (wrap) => `
    :root { --background: ${wrap('0 0% 100%')}; --foreground: ${wrap('0 0% 0%')}; --radius: 0.5rem;
      --muted: ${wrap('0 0% 100%')}; --muted-foreground: ${wrap('0 0% 40%')};
      --sidebar-background: var(--background); --sidebar-foreground: var(--foreground);
      --chart-2: ${wrap('20 90% 45%')}; --chart-1: ${wrap('220 90% 55%')} }
    .dark { --background: ${wrap('0 0% 0%')}; --foreground: ${wrap('0 0% 100%')}; --muted: ${wrap('0 0% 20%')} }`;
  const theme = ['background', 'foreground', 'muted', 'muted-foreground', 'chart-1'].map(
    (name) => `--color-${name}: var(--${name});`,
  );

  test.each([
    [3, `@tailwind base; @layer base { ${variables(String)} }`],
    [
      4,
      `@import "tailwindcss"; @custom-variant dark (&:is(.dark *)); @theme inline { ${theme.join('')} } ${variables((text) => `hsl(${text})`)}`,
    ],
  ])('check measures the pairs and the chart of a Tailwind %i project', async (_, css) => {
    const cwd = project({ 'globals.css': css }, { tailwindcss: 'tailwindcss' });
    const { reports, diagnostics } = await check({ cwd, inputs: ['globals.css'] });
    const measured = reports[0].pairs.filter(({ status }) => status !== 'skipped');
    expect(diagnostics).toEqual([]);
    expect(
      measured.map(({ mode, foreground, ratio }) => [mode, foreground, ratio.toFixed(1)]),
    ).toEqual([
      ['light', 'foreground', '21.0'],
      ['light', 'muted-foreground', '5.7'],
      ['light', 'sidebar-foreground', '21.0'],
      ['dark', 'foreground', '21.0'],
      ['dark', 'muted-foreground', '2.2'],
      ['dark', 'sidebar-foreground', '21.0'],
    ]);
    expect(reports[0].charts.map(({ mode, slug }) => `${mode} ${slug}`)).toEqual([
      'light chart',
      'dark chart',
    ]);
    const { set } = await readProject({ 'globals.css': css }, {});
    expect(set.palettes[0].tokens).toEqual(['chart-1', 'chart-2']);
    expect(set.backgrounds).toEqual({ light: 'hsl(0 0% 100%)', dark: 'hsl(0 0% 0%)' });
  });
});

describe('our own output', () => {
  const plain = { ...createTokenSet(), prefixes: {} };
  const STRATEGIES = ['auto', 'media', 'attribute', 'class', 'light-dark'].map((darkMode) => ({
    darkMode,
  }));
  const aliasesOf = ({ tokens }) =>
    Object.fromEntries(tokens.map((one) => [one.id, valueIn(one, 'dark').alias]));

  test.each([...STRATEGIES, { selector: ':host' }, { selector: '.chart', minify: true }])(
    'reads back with %j',
    async (options) => {
      const { colours, set, diagnostics } = await read(toCss(plain, options));
      expect(colours).toEqual(coloursOf(plain));
      expect(aliasesOf(set)).toEqual(aliasesOf(plain));
      expect(diagnostics.map(({ code }) => code)).toEqual(options.minify ? ['scoped-colours'] : []);
    },
  );

  test.each([{}, { mode: 'light' }])('reads back from Tailwind with %j', async (options) => {
    const { colours, set, diagnostics } = await read(toTailwind(plain, options));
    expect([colours.light, diagnostics]).toEqual([coloursOf(plain).light, []]);
    if (!options.mode) expect(aliasesOf(set)).toEqual(aliasesOf(plain));
  });

  test.each([...STRATEGIES, { fallback: toSrgb }])('reads back brands with %j', async (options) => {
    const { set } =
      await read(`:root, [data-brand=oak] { --a: #001; --b: var(--a) } .dark { --a: #002 }
      [data-brand=elm] { --a: oklch(0.7 0.3 150) } .dark[data-brand=elm] { --a: #004 }`);
    const again = await read(toCss(set, options));
    expect(set.axes.map(({ name, contexts }) => [name, ...contexts])).toEqual([
      ['theme', 'light', 'dark'],
      ['brand', 'oak', 'elm'],
    ]);
    expect(again.diagnostics.filter(({ message }) => /--[ab]\b/.test(message))).toEqual([]);
    expect([again.set.axes, again.set.tokens]).toEqual([set.axes, set.tokens]);
  });
});

test.each([
  '.theme-sea { --a: teal } .dark .theme-sea { --a: navy }',
  '.theme-sea { --a: teal } .theme-sea.dark { --a: navy }',
  '.theme-sea, [data-theme=sea] { --a: teal; @variant dark { --a: navy } }',
])('a class theme has a dark side in %s', async (css) => {
  const { set, colours, diagnostics } = await read(`:root { --a: red } .dark { --a: blue } ${css}`);
  expect(diagnostics).toEqual([]);
  expect(set.axes.map(({ name }) => name)).toEqual(['mode', 'theme']);
  expect(colours).toEqual({
    light: { a: 'red' },
    dark: { a: 'blue' },
    'light-sea': { a: 'teal' },
    'dark-sea': { a: 'navy' },
  });
});

test('"channels" names the function for the bare numbers that nothing else explains', async () => {
  const css = ':root { --a: 10 20 30; --b: 0 0 100%; --c: var(--a); --shadow-offset: 0 0 0 }';
  const { colours, diagnostics } = await readProject({ 'a.css': css }, {}, { channels: 'rgb' });
  expect(diagnostics).toEqual([]);
  expect(colours).toEqual({ a: 'rgb(10 20 30)', b: 'hsl(0 0 100%)', c: 'rgb(10 20 30)' });
});
