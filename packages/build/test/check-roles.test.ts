import { toTokenSet } from '@huewright/design';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { build, check, compile } from '../src';
import { codes, toSet } from './list-plugin';

async function checked(input, config, files) {
  const result = await check({ cwd: scratch(files), inputs: [input], ...config });
  const [report] = result.reports;
  const measured = report.pairs.filter(({ ratio }) => ratio);
  const titles = [...new Set(measured.map((pair) => `${pair.foreground} on ${pair.background}`))];
  return { ...result, ...report, measured, titles };
}
const css = (text, config) => checked('site.css', config, { 'site.css': text });
const redAndGreen = (stem) => ({ [`${stem}1`]: '#d62728', [`${stem}2`]: '#2ca02c' });

describe('a pair is found', () => {
  it.each([
    ['md-sys-color-on-primary', 'md-sys-color-primary'],
    ['onPrimaryContainer', 'primaryContainer'],
    ['color.on.brand', 'color.brand'],
    ['text-on-brand', 'bg-brand'],
    ['fgColor-onEmphasis', 'bgColor-emphasis'],
    ['wa-brand-on-loud', 'wa-brand-fill-loud'],
    ['pf--text--color--status--on-danger', 'pf--color--status--danger'],
    ['primary-content', 'primary'],
    ['card.foreground', 'card.background'],
    ['badge_fg', 'badge_bg'],
    ['alertText', 'alert'],
    ['tip-color', 'tip-background-color'],
    ['button-text-hover', 'button-bg-hover'],
    ['acme-text', 'acme-bg'],
    ['base-content', 'base-100'],
    ['brand.foreground', 'brand.DEFAULT'],
    ['brand.fg', 'brand.base'],
    ['primary.contrastText', 'primary.main'],
    ['color-text-base', 'color-bg-base'],
  ])('in %s on %s', async (text, background) => {
    const { titles, ok } = await checked(toSet({ [text]: '#fff', [background]: '#ffee88' }));
    expect([titles, ok]).toEqual([[`${text} on ${background}`], false]);
  });

  it.each([
    { 'on-disabled': '#ccc', disabled: '#eee' },
    { 'progress-color': '#9cf', 'progress-bg': '#eee' },
    { 'border-on-brand': '#ccc', 'border-brand': '#ddd', brand: '#eee' },
    { 'link-on-hover': '#00c', 'link-hover': '#00d' },
    { 'text-danger': '#c00', 'bg-danger': '#d00' },
    { 'danger-text': '#b02a37', danger: '#dc3545' },
    { 'brand-color': '@brand', brand: '#ffee88' },
    { 'accent-color': '#0bf', accent: '#0af' },
    { 'muted-text': '#666', muted: '#888' },
    { 'hr-color': '#ddd', 'hr-bg': '#eee' },
    { 'led-on-color': '#0f0', 'led-off-color': '#888', 'led-color': '#0a0' },
    { 'text-color': '#222', text: '#333' },
    { 'count-text': '#fff', 'count-bg': '#ffffff33' },
  ])('nowhere in %j', async (colours) => {
    expect(await checked(toSet(colours))).toMatchObject({ titles: [], ok: true });
  });

  it.each([
    ['a.scss', '$brand: #fe8;\n$on-brand: #fff;', 2],
    [
      'a.toml',
      '[palette]\nname="A"\nvariant="light"\n[palette.colors]\nbrand="#fe8"\non-brand="#fff"',
      6,
    ],
    [
      'a.tokens.json',
      '{"$type":"color",\n"brand":{"$value":"#ffee88"},\n"onBrand":{"$value":"#ffffff"}}',
      3,
    ],
    [
      'tailwind.config.cjs',
      "module.exports={theme:{colors:{\nfg:'#000',brand:{DEFAULT:'#fe8',\nfg:'#fff'}}}}",
      3,
    ],
    ['a.css', '@theme {\n--color-brand: #fe8;\n--color-on-brand: #fff }', 3],
  ])('in %s, and its failure has a line', async (name, text, line) => {
    const { measured } = await checked(name, {}, { [name]: text });
    expect(measured).toMatchObject([
      { status: 'failed', file: expect.stringContaining(name), line },
    ]);
  });

  it('but not where a stylesheet names it as disabled', async () => {
    expect((await css(':root { --disabled: #eee; --disabled-foreground: #ccc }')).titles).toEqual(
      [],
    );
  });

  it('in the rule for the body, whatever its variables are called', async () => {
    const { titles } = await css(
      ':root { --a: #999; --b: #fff } body { color: var(--a); background: var(--b) }',
    );
    expect(titles).toEqual(['a on b']);
  });

  it('only in the modes that set it', async () => {
    const set = toSet({ tip: '#fff', 'on-tip': '#fff' }, { modes: ['light', 'dark'] });
    Object.assign(set.tokens[0], { values: { dark: { colour: '#000' } }, isPartial: true });
    expect((await checked(set)).measured).toMatchObject([{ mode: 'dark', ratio: 21 }]);
  });
});

describe('a pair that is given', () => {
  it('takes patterns, which leave out the background and what is disabled', async () => {
    const set = toSet({
      inkStrong: '#111',
      'ink.soft': '#ccc',
      'ink-off-disabled': '#eee',
      'ink-paper': '#fff',
    });
    const { titles } = await checked(set, {
      pairs: [{ foreground: 'ink-*', background: 'ink-paper' }],
    });
    expect(titles).toEqual(['inkStrong on ink-paper', 'ink.soft on ink-paper']);
  });

  it('fails where a pattern matches nothing', async () => {
    const result = await checked(toSet({ a: '#000' }), {
      pairs: [{ foreground: 'b*', background: 'a' }],
    });
    expect([result.ok, codes(result)]).toEqual([false, ['unknown-token']]);
  });

  it.each(['on-tag', 'tag-foreground'])('replaces the one inferred for %s', async (foreground) => {
    const text = `:root { --tag: #fff; --night: #000; --${foreground}: #888 }`;
    for (const pair of [{ background: 'tag', ratio: 3 }, { background: 'night' }])
      expect(await css(text, { pairs: [{ foreground, ...pair }] })).toMatchObject({
        passed: 1,
        failed: 0,
      });
  });

  it('leaves the body text on the page', async () => {
    const pairs = [{ foreground: 'text', background: 'chip' }];
    const { titles } = await checked(toSet({ text: '#999', bg: '#fff', chip: '#000' }), { pairs });
    expect(titles).toEqual(['text on bg', 'text on chip']);
  });
});

describe('the page', () => {
  const text =
    ':root { --canvas: #fff; --ink: #111; --chip: #0001 } .dark { --canvas: #444; --ink: #999; --chip: #fff1 }';
  const pairs = [{ foreground: 'ink', background: 'chip' }];

  it('is said to be assumed, where a result rests on it', async () => {
    expect(await css(text, { pairs })).toMatchObject({
      ok: true,
      assumedPages: { light: '#ffffff', dark: '#141414' },
    });
    expect((await checked(toSet({ a: '#fff', 'on-a': '#000' }))).assumedPages).toBeUndefined();
  });

  it('may be a token, in every mode', async () => {
    const { ok, assumedPages } = await css(text, { pairs, background: 'canvas' });
    expect([ok, assumedPages]).toEqual([false, undefined]);
  });

  it('may be a colour, for the modes that it suits', async () => {
    const { ok, assumedPages } = await css(text, { pairs, background: '#444' });
    expect([ok, assumedPages]).toEqual([false, { light: '#ffffff' }]);
  });

  it('is still assumed where only a browser knows its token', async () => {
    const unknown = ':root { --canvas: var(--app); --ink: #111; --chip: #0001 }';
    const { assumedPages } = await css(unknown, { pairs, background: 'canvas' });
    expect(assumedPages).toEqual({ light: '#ffffff' });
  });

  it('is an error where it is neither', async () => {
    const { diagnostics } = await css(text, { pairs, background: 'canvsa' });
    expect(diagnostics[0].message).toContain('Did you mean "canvas"?');
  });
});

describe('a chart palette', () => {
  it.each(['series-', 'acme.dataViz.', 'chartColor', 'x-categorical-0'])(
    'is found in %s1',
    async (stem) => {
      expect((await checked(toSet(redAndGreen(stem)))).charts).toMatchObject([
        { status: 'failed' },
      ]);
    },
  );

  it.each(['chart-blue-', 'chart-10', 'label-series-', 'grey-'])(
    'is not found in %s1',
    async (stem) => {
      expect((await checked(toSet(redAndGreen(stem)))).charts).toEqual([]);
    },
  );

  it('is a ramp where its name says so, in the order of its numbers', async () => {
    const set = toSet({
      'sequential-100': '#111',
      'sequential-20': '#777',
      'sequential-3': '#eee',
    });
    const [{ audit }] = (await checked(set)).charts;
    expect([audit.type, audit.colours]).toEqual(['sequential', ['#eeeeee', '#777777', '#111111']]);
  });

  it('that is named takes the place of one with the same tokens, in a preview too', async () => {
    const set = toSet({ ...redAndGreen('viz-'), up: '#0a52bf' });
    const config = { inputs: [set], charts: ['viz-1,up'] };
    expect((await checked(set, config)).charts).toMatchObject([
      { slug: 'viz-1,up', status: 'passed' },
    ]);
    const { outputs } = await compile({ ...config, outputs: ['preview'] });
    expect(outputs[0].contents).toContain('#0a52bf');
  });

  it('fails where it is named and cannot be measured', async () => {
    const text = ':root { --bg: #fff; --text: #111; --up: #d62728; --down: currentColor }';
    const { ok, charts } = await css(text, { charts: ['up,down'] });
    expect([ok, charts[0].status]).toEqual([false, 'failed']);
  });

  it('fails in CI where it is found by name and cannot be measured', async () => {
    const text =
      ':root { --bg: #fff; --text: #111; --series-1: #d62728; --series-2: currentColor }';
    expect([(await css(text)).ok, (await css(text, { ci: true })).ok]).toEqual([true, false]);
  });

  it.each(['css', 'scss'])('for fills is still that after a trip through %s', async (format) => {
    const trip = async (marks) => {
      const inputs = [toTokenSet({ light: { categorical: ['#ffd23f', '#0a52bf'] }, marks })];
      const { outputs } = await build({ cwd: scratch(), inputs, outputs: [format] });
      return (await checked(outputs[0].path)).ok;
    };
    expect([await trip('fills'), await trip()]).toEqual([true, false]);
  });

  it.each(['gpl', 'ase', 'tableau'])('of our own passes in both modes of %s', async (format) => {
    const { outputs } = await build({ cwd: scratch(), outputs: [format] });
    for (const { path } of outputs) {
      const { coverage, failed } = await checked(path);
      expect([failed, coverage.palettes]).toEqual([0, 58 / outputs.length]);
    }
  });

  it('has its labels measured where the file lists it', async () => {
    const set = toTokenSet({ light: { categorical: ['#0a52bf'] } });
    set.tokens[1].values.light.colour = '#9cf';
    expect((await checked(set)).measured).toMatchObject([{ status: 'failed' }]);
  });

  it.each(['css', 'scss'])('of our own passes after a trip through %s', async (format) => {
    const { outputs } = await build({ cwd: scratch(), outputs: [format] });
    const { coverage, failed } = await checked(outputs[0].path);
    expect(failed).toBe(0);
    expect(coverage.palettes).toBeGreaterThanOrEqual(29);
  });
});

it('counts what was covered', async () => {
  const set = toSet(
    { a: '#fff', 'on-a': '#000', spare: '#123', ...redAndGreen('viz-') },
    { modes: ['light', 'dark'] },
  );
  expect((await checked(set)).coverage).toEqual({
    modes: 2,
    pairs: 1,
    palettes: 1,
    colours: 5,
    uncovered: 1,
  });
});
