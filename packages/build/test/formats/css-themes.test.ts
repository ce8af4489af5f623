import { toCss, toScss, toTailwind, toTailwind3 } from '@huewright/css';
import { hasValueIn, valueIn } from '@huewright/tokens';
import { describe, expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { mergeSets, readTokens } from '../../src';
import { toJson } from '../../src/formats/resolved/write';
import { project } from './stylesheet-project';

const coloursIn = ({ tokens }, mode) =>
  Object.fromEntries(
    tokens.filter((one) => hasValueIn(one, mode)).map((one) => [one.id, valueIn(one, mode).colour]),
  );

async function read(css, options = {}) {
  const { set, diagnostics } = await readTokens('a.css', {
    cwd: project({ 'a.css': css }),
    options,
  });
  const colours = set && Object.fromEntries(set.modes.map((mode) => [mode, coloursIn(set, mode)]));
  return { set, diagnostics, colours, codes: diagnostics.map(({ code }) => code) };
}

const DAY = '--ink: #222; --paper: #fff';
const NIGHT = '--ink: #eee; --paper: #111';
const ROOT = `:root { ${DAY} }`;
const BOTH = { light: { ink: '#222', paper: '#fff' }, dark: { ink: '#eee', paper: '#111' } };

/** A stylesheet, the tags of its dark page, and any options and tags of its light page. */
const THEMES = [
  [
    `:root, :host, .x-light { ${DAY} } :host, .x-theme-dark { ${NIGHT} }`,
    '<html class=x-theme-dark>',
  ],
  [`${ROOT} :where(:host, .dark) { ${NIGHT} } html.dark { ${NIGHT} }`, '<html class=dark>'],
  [`:host, .dark { ${NIGHT} } :where(html) { ${DAY} }`, '<html class=dark>'],
  [`${ROOT} :root.acme-night { color-scheme: dark; ${NIGHT} }`, '<html class=acme-night>'],
  [`${ROOT} .dusk { color-scheme: only dark } .dusk { ${NIGHT} }`, '<html class=dusk>'],
  [`${ROOT} :root.x-dark, .x-dark-scope { ${NIGHT} }`, '<html class=x-dark>'],
  [`${ROOT} @media not print { .x-dark { ${NIGHT} } }`, '<html class=x-dark>'],
  [`${ROOT} body.appDark { ${NIGHT} }`, '<body class=appDark>'],
  [`${ROOT} .p-theme-dark-beta { ${NIGHT} }`, '<html class=p-theme-dark-beta>'],
  [`${ROOT} [data-acme-dark] { ${NIGHT} }`, '<html data-acme-dark>'],
  [`${ROOT} [data-skin="acme_dark"] { ${NIGHT} }`, '<html data-skin=acme_dark>'],
  [
    `${ROOT} .x-invert, .x-dark, .x-light .x-flip { color-scheme: dark; ${NIGHT} }`,
    '<html class=x-dark>',
  ],
  [`.x-light { ${DAY} } .x-dark { ${NIGHT} }`, '<html class=x-dark>', {}, '<html class=x-light>'],
  [
    `:root { color-scheme: dark; ${NIGHT} } .x-day { color-scheme: light; ${DAY} }`,
    '<html>',
    {},
    '<html class=x-day>',
  ],
  [
    `[data-mode=light][data-theme~="light:day"], [data-mode=dark][data-theme~="dark:day"] { color-scheme: light; ${DAY} }
     [data-mode=light][data-theme~="light:eve"], [data-mode=dark][data-theme~="dark:eve"] { color-scheme: dark; ${NIGHT} }`,
    '<html data-mode=dark data-theme="light:day dark:eve">',
    {},
    '<html data-mode=light data-theme="light:day dark:eve">',
  ],
  [`:root { ${NIGHT} } :root:not(.dark) { ${DAY} }`, '<html class=dark>'],
  [`body { ${NIGHT} } body:where(:not(.x-dark)) { ${DAY} }`, '<body class=x-dark>'],
  [`${ROOT} html:not([data-theme=light]) { ${NIGHT} }`, '<html>', {}, '<html data-theme=light>'],
  [`:root { ${NIGHT} } .x-light { ${DAY} }`, '<html>', {}, '<html class=x-light>'],
  [`:root, .dark { ${NIGHT} } .x-light { ${DAY} }`, '<html>', {}, '<html class=x-light>'],
  [`${ROOT} .x-dark { --ink: #eee } body.x-dark { --paper: #111 }`, '<body class=x-dark>'],
  [`${ROOT} .lara-dark-blue { ${NIGHT} }`, '<html class=lara-dark-blue>'],
  [`${ROOT} .g100 { ${NIGHT} }`, '<html class=g100>', { darkSelector: '.g100' }],
  [`${ROOT} :host, .g100 { ${NIGHT} }`, '<html class=g100>', { darkSelector: '.g100' }],
  [`${ROOT} body.g100 { ${NIGHT} }`, '<body class=g100>', { darkSelector: '.g100' }],
  [
    `${ROOT} .g100 .app { ${NIGHT} }`,
    '<html class=g100><body class=app>',
    { darkSelector: '.g100 .app' },
  ],
  [
    `${ROOT} [data-theme='eve'] { ${NIGHT} }`,
    '<html data-theme=eve>',
    { darkSelector: '[data-theme=eve]' },
  ],
  [
    `${ROOT} :root:has(#eve:checked) { ${NIGHT} }`,
    '<input id=eve type=radio checked>',
    { darkSelector: ':root:has(#eve:checked)' },
  ],
  [
    `:root { --ink: var(--none, red) } .white { ${DAY} } .g100 { ${NIGHT} }`,
    '<html class=g100>',
    { lightSelector: '.white', darkSelector: '.g100' },
    '<html class=white>',
  ],
];

describe('a dark theme', () => {
  test.each(THEMES)('is read from %s', async (css, _, options) => {
    const { colours, diagnostics } = await read(css, options);
    expect([colours, diagnostics]).toEqual([BOTH, []]);
  });

  test.each([
    [`:host, .dark { ${NIGHT} }`, ['dark']],
    [`.x-dark { ${NIGHT} }`, ['dark']],
    [`:host, .light { ${DAY} } :host, .dark { ${NIGHT} }`, ['light', 'dark']],
    [`.app.x-dark { ${NIGHT} } .app { ${DAY} }`, ['light', 'dark']],
    [`${ROOT} :host, .theme-sepia { ${NIGHT} }`, ['light', 'sepia']],
    [`${ROOT} [data-theme=night] { color-scheme: dark; ${NIGHT} }`, ['light', 'dark', 'night']],
    [
      `${ROOT} .theme-dark-a { ${NIGHT} } .theme-dark-b { --ink: tan }`,
      ['light', 'dark-a', 'dark-b'],
    ],
    [`${ROOT} .not-dark { ${NIGHT} }`, ['light']],
    [`.app { ${DAY} } .dark { ${NIGHT} }`, ['light', 'dark']],
    [`.dark { ${NIGHT} } .card { --own: red }`, ['dark']],
    [
      ':root { --c-x-a: red; --c-x-b: tan; --c-x-c: teal } .x-dark { --c-x-a: #000 }',
      ['light', 'dark'],
    ],
    [`${ROOT} .on-dark { --ink: #fff }`, ['light']],
    [`${ROOT} .accent-dark-green { --ink: #030 }`, ['light']],
    [`${ROOT} [data-accent=dark-red] { --ink: #300 }`, ['default', 'dark-red']],
    [`${ROOT} .dark\\:ring-red { --ink: red }`, ['light']],
    [`${ROOT} .x-light { --ink: #444; --paper: #fefefe }`, ['light']],
    [':root { --a: red } .btn-dark { --a: #000 }', ['light']],
    [`${ROOT} .darker { ${NIGHT} }`, ['light']],
    [`${ROOT} .promo-dark { --own: #000 }`, ['light']],
    [`${ROOT} .navbar-dark { --ink: #fff }`, ['light']],
    [`${ROOT} pre { color-scheme: dark; ${NIGHT} }`, ['light']],
    [`:root { ${DAY}; --x-ring: red } .ring-dark { --x-ring: #000 }`, ['light']],
    [`:root { --a: var(--b) } .light { --b: #fff } .dark { --b: #000 }`, ['light', 'dark']],
  ])('in %s makes the modes %j', async (css, modes) => {
    expect((await read(css)).set.modes).toEqual(modes);
  });

  test.each([
    `.x-dark-dimmed { --ink: #ccc; --paper: #333 } .x-dark { ${NIGHT} }`,
    `.x-dark { ${NIGHT} } .x-dark.felt { --ink: #ccc; --paper: #333; --felt: tan }`,
    `.myapp-dark { ${NIGHT} } .x-dark { --ink: #ccc }`,
    `html.myapp-dark { ${NIGHT} } .x-dark { --ink: #ccc; --paper: #333 }`,
    `.dark { ${NIGHT} } .x-dark { --ink: #ccc; --paper: #333 }`,
  ])('is the plainest one, and the other is named, in %s', async (css) => {
    const { colours, codes } = await read(`${ROOT} ${css}`);
    expect([colours, codes]).toEqual([BOTH, ['unread-theme', 'unapplied-rule']]);
  });

  test('of the usual kind does not give way to a larger part of the page', async () => {
    const { colours } = await read(`:root { ${DAY}; --link: blue } .dark { --paper: #ccc }
      .promo { color-scheme: dark; ${NIGHT}; --link: cyan }`);
    expect(colours.dark).toEqual({ ink: '#222', paper: '#ccc', link: 'blue' });
  });

  test.each([
    ['.x-dark', '#111'],
    ['.promo', '#fff'],
  ])('from light-dark(), beside %s, has the page %s', async (selector, paper) => {
    const { colours } = await read(`:root { --ink: light-dark(#222, #eee); --paper: #fff }
      ${selector} { color-scheme: dark; --paper: #111 }`);
    expect(colours.dark).toEqual({ ink: '#eee', paper });
  });

  test('the later selectors of a list are further modes', async () => {
    const css = `${ROOT} .g90 { --ink: #ccc; --paper: #333 } .g100 { ${NIGHT} }`;
    const { colours, codes } = await read(css, { darkSelector: '.g100, .g90' });
    expect([colours, codes]).toEqual([{ ...BOTH, 'dark-g90': { ink: '#ccc', paper: '#333' } }, []]);
  });

  test('a selector that no rule answers is reported, and text that is none is refused', async () => {
    const css = `${ROOT} .dark { ${NIGHT} }`;
    expect(await read(css, { darkSelector: '.g100' })).toMatchObject({
      colours: BOTH,
      codes: ['unused-option'],
    });
    expect((await read(css, { darkSelector: '[x' })).codes).toEqual(['invalid-option']);
  });

  test.each([
    ['prefersdark: true;', ['light', 'dark']],
    ['prefersdark: false;', ['light', 'dark', 'eve']],
  ])("daisyUI's blocks are themes, with %s", async (setting, modes) => {
    const { colours, codes } = await read(`
      @plugin "daisyui/theme" { name: "day"; default: true; color-scheme: light; ${DAY} }
      @plugin "daisyui/theme" { name: "eve"; ${setting} color-scheme: "dark"; ${NIGHT} }`);
    expect([Object.keys(colours), codes]).toEqual([modes, []]);
    expect(colours).toMatchObject(BOTH);
  });

  test("daisyUI's colours are read beside a @theme", async () => {
    const css =
      '@theme { --color-sea: teal } @plugin "daisyui/theme" { default: true; --color-info: blue }';
    expect((await read(css)).colours).toEqual({ light: { sea: 'teal', 'color-info': 'blue' } });
  });
});

test('components share a line, and every theme has its own', async () => {
  const many = (rule) => Array.from({ length: 30 }, (_, i) => rule(i)).join('\n');
  const { diagnostics } = await read(`${ROOT}
    ${many((i) => `.btn-${i} { --ink: #0000${10 + i}; --own: red }`)}
    ${many((i) => `.g${i} { --ink: #1000${10 + i}; --paper: #2000${10 + i} }`)}`);
  const said = (code) =>
    diagnostics.filter((one) => one.code === code).map(({ message }) => message);
  expect(said('unapplied-rule')).toEqual([expect.stringMatching(/^30 rules .*"\.btn-0"/)]);
  expect(
    said('unread-theme')
      .map((text) => /^"(.+?)"/.exec(text)[1])
      .join('\n'),
  ).toBe(many((i) => `.g${i}`));
});

test.each([
  `.dark .app { ${NIGHT} }`,
  `@layer base { .dark { ${NIGHT} } }`,
  '.high-contrast { --ink: #000 }',
  `@media (--dark) { :root { ${NIGHT} } }`,
  `@container style(--theme: dark) { body { ${NIGHT} } }`,
])('%s looks like a theme', async (css) => {
  expect((await read(`${ROOT} ${css}`)).codes).toContain('unread-theme');
});

describe("the page's colours", () => {
  const painted = {
    light: { text: '#222', background: '#fff' },
    dark: { text: '#eee', background: '#111' },
  };
  const pageOf = async (css) =>
    (await read(`${ROOT} .dark { ${NIGHT} } ${css}`)).set.extensions.css.page;

  test.each([
    'body { color: var(--ink); background: var(--paper) }',
    'html { color: var(--none, var(--ink, red)); background-color: var(--paper) } body { background: none }',
    'html body { color: var(--ink); background: var(--paper) } body, p { color: red } @media print { body { color: #000 } }',
  ])('are tokens in %s', async (css) => {
    expect(await pageOf(css)).toEqual({ text: 'ink', background: 'paper', colours: painted });
  });

  test('are kept by mode where no token holds them', async () => {
    const css =
      'body { color: var(--ink); background: #fff } .dark body { color: #eee; background: #111 }';
    expect(await pageOf(css)).toEqual({ text: 'ink', colours: painted });
  });

  test('are unknown under a picture', async () => {
    expect(
      await pageOf('html { background: #fff } body { background: url(a.png) }'),
    ).toBeUndefined();
  });
});

const DARK_ONLY = `${ROOT} .dark { ${NIGHT}; --glow: #123456 }`;

describe('a value that only dark has', () => {
  test('is in no light output', async () => {
    const { set, codes } = await read(DARK_ONLY);
    expect(codes).toEqual(['missing-in-mode']);
    for (const write of [toCss, toScss, toTailwind, toTailwind3, toJson]) {
      expect(write(set, { mode: 'light' })).not.toContain('#123456');
      expect(write(set, { mode: 'dark' })).toContain('#123456');
    }
    expect(toScss(set).match(/glow.*/g)).toEqual(['glow: null !default;', 'glow": #123456,']);
  });

  test('reaches the dark side of each brand that a merge adds', async () => {
    const { set } =
      await read(`:root { ${NIGHT} } :root:not(.light) { --ink: #ddd; --glow: #123456 }
      .light { ${DAY} }`);
    const brands = await read(
      ':root { --a: red } .dark { --a: pink } [data-brand=elm] { --a: tan }',
    );
    const merged = mergeSets([set, brands.set]);
    expect(
      Object.fromEntries(merged.modes.map((mode) => [mode, coloursIn(merged, mode).glow])),
    ).toEqual({ dark: '#123456', 'dark-elm': '#123456', light: undefined, 'light-elm': undefined });
  });

  test('stays out of light when two stylesheets are joined', async () => {
    const body = 'body { color: var(--ink) }';
    const cwd = project({
      'a.css': ROOT + body,
      'b.css': `:root { ${NIGHT}; --glow: #123456 } ${body}`,
    });
    const { set } = await readTokens({ light: 'a.css', dark: 'b.css' }, { cwd });
    expect([coloursIn(set, 'light'), coloursIn(set, 'dark').glow]).toEqual([BOTH.light, '#123456']);
    expect(set.extensions.css.page).toEqual({
      text: 'ink',
      colours: { light: { text: '#222' }, dark: { text: '#eee' } },
    });
  });
});

describeInBrowser('beside Chromium', (newPage) => {
  async function compute(page, css, tags, names) {
    await page.setContent(`<!doctype html><style>${css}</style>${tags}`);
    return page.evaluate((names) => {
      const style = getComputedStyle(document.body);
      return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(`--${name}`)]));
    }, names);
  }

  test('each theme has the colours that it has there', async () => {
    const page = await newPage();
    for (const [css, dark, options, light = ''] of THEMES) {
      const { colours } = await read(css, options);
      for (const [mode, tags] of Object.entries({ light, dark }))
        expect(colours[mode], css).toEqual(await compute(page, css, tags, ['ink', 'paper']));
    }
  });

  test.each(['', '[data-brand=elm] { --ink: tan }'])(
    'a value that only dark has is written for dark alone, with %j',
    async (brand) => {
      const page = await newPage();
      const { set } = await read(DARK_ONLY + brand);
      for (const darkMode of ['auto', 'attribute', 'light-dark']) {
        const glow = async (mode) =>
          (await compute(page, toCss(set, { darkMode }), `<html data-theme=${mode}>`, ['glow']))
            .glow;
        expect([await glow('light'), await glow('dark')], darkMode).toEqual(['', '#123456']);
      }
    },
  );
});
