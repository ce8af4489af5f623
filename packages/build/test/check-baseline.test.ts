import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { check } from '../src';
import { codes, toSet } from './list-plugin';

const text = (grey) => `:root { --bg: #fff; --text: ${grey} }`;
const series = (...colours) =>
  `:root { ${colours.map((colour, i) => `--series-${i + 1}: ${colour};`).join('\n')} }`;

/** A project whose baseline has been written from `first`. */
async function project(first) {
  const cwd = scratch({ 'css/site.css': first, 'other.css': text('#999') });
  const config = { cwd, inputs: ['css/site.css'], baseline: 'known.json' };
  expect((await check(config, { updateBaseline: true })).ok).toBe(true);
  return {
    config,
    saved: () => readFileSync(join(cwd, 'known.json'), 'utf8'),
    after(edited, options) {
      writeFileSync(join(cwd, 'css/site.css'), edited);
      return check(config, options);
    },
  };
}
const failures = ({ reports }) =>
  reports
    .flatMap(({ pairs, charts }) => [...pairs, ...charts])
    .filter(({ status }) => status === 'failed');
const outcome = (result) => [result.ok, ...failures(result).map(({ baseline }) => baseline)];

describe('a baseline', () => {
  it('lets by what is no worse, and fails the rest', async () => {
    const { after } = await project(text('#888'));
    expect(outcome(await after(text('#888')))).toEqual([true, 'known']);
    expect(outcome(await after(text('#808080')))).toEqual([true, 'known']);
    expect(outcome(await after(text('#898989')))).toEqual([false, 'worse']);
    expect(outcome(await after(`${text('#888')} .dark { --bg: #777 }`))).toEqual([
      false,
      'known',
      'new',
    ]);
  });

  it('fails a new clash in a palette whose worst is known, at the new colour', async () => {
    const { after } = await project(series('#d62728', '#2ca02c', '#0a52bf'));
    const result = await after(series('#d62728', '#2ca02c', '#0a52bf', '#3b73e0'));
    expect(failures(result)).toMatchObject([{ baseline: 'new', line: 4 }]);
  });

  it('knows that more is worse for the unevenness of a ramp', async () => {
    const ramp = (middle) => series('#eee', middle, '#111').replaceAll('series', 'sequential');
    const { after } = await project(ramp('#aaa'));
    expect(outcome(await after(ramp('#999')))).toEqual([true, 'known']);
    expect(outcome(await after(ramp('#bbb')))).toEqual([false, 'worse']);
  });

  it('tells what is mended from what is no longer measured', async () => {
    const { after, saved } = await project(text('#888'));
    expect((await after(text('#111'))).diagnostics[0].message).toContain(
      'text on bg (css/site.css, light) is mended',
    );
    expect((await after(series('#0a52bf', '#000'))).diagnostics[0].message).toContain(
      'no longer measured',
    );
    await after(text('#111'), { updateBaseline: true });
    expect(JSON.parse(saved()).failures).toEqual([]);
  });

  it('is sorted, the same from any folder, and keeps the entries of other inputs', async () => {
    const { config, saved } = await project(text('#888'));
    const below = {
      cwd: join(config.cwd, 'css'),
      inputs: ['../other.css'],
      baseline: '../known.json',
    };
    await check(below, { updateBaseline: true });
    const entry = { mode: 'light', pair: 'text on bg', needs: 4.5 };
    expect(JSON.parse(saved()).failures).toEqual([
      { file: 'css/site.css', ...entry, value: 3.545 },
      { file: 'other.css', ...entry, value: 2.849 },
    ]);
    expect(await check({ ...below, inputs: ['site.css'] })).toMatchObject({
      ok: true,
      diagnostics: [],
    });
  });

  it('lets an unread theme that it knows by in CI, and no other', async () => {
    const themed = (name) => `${text('#111')} .${name} { --bg: #000; --text: #eee }`;
    const { after } = await project(themed('g90'));
    expect((await after(themed('g90'), { ci: true })).ok).toBe(true);
    const other = await after(themed('g100'), { ci: true });
    expect([other.ok, codes(other).at(-1)]).toEqual([false, 'baseline-mended']);
  });

  it('is left alone after an error', async () => {
    const { after, saved } = await project(text('#888'));
    const before = saved();
    expect((await after(':root {', { updateBaseline: true })).ok).toBe(false);
    expect(saved()).toBe(before);
  });

  it.each([
    [undefined, 'baseline-not-found'],
    ['{ "version": 1, "failures": [{ "file": 1, "mode": "light" }] }', 'invalid-baseline'],
    ['<<<<<<< ours', 'invalid-json'],
  ])('that is %j is an error', async (contents, code) => {
    const cwd = scratch({ 'a.css': text('#111'), ...(contents && { 'known.json': contents }) });
    const config = { cwd, inputs: ['a.css'], baseline: 'known.json' };
    const result = await check(config, { updateBaseline: contents !== undefined });
    expect([result.ok, codes(result)]).toEqual([false, [code]]);
    const file = join(cwd, 'known.json');
    expect(existsSync(file) ? readFileSync(file, 'utf8') : undefined).toBe(contents);
  });
});

it.each([
  ['nothing is measured', { inputs: [toSet({ a: '#123' })] }],
  ['a theme is unread', { inputs: ['a.css'] }],
])('fails only in CI where %s', async (_, config) => {
  const cwd = scratch({ 'a.css': `${text('#111')} .g100 { --bg: #000; --text: #eee }` });
  expect((await check({ ...config, cwd })).ok).toBe(true);
  expect((await check({ ...config, cwd, ci: true })).ok).toBe(false);
  expect((await check({ ...config, cwd }, { ci: true })).ok).toBe(false);
});

describe('a failure stands on the line that its mode reads', () => {
  const tokens =
    '{ "$type": "color", "tip": { "$value": "#777777" },\n"on-tip": {\n"$value": "#888888" } }';
  const contexts = { light: [{ $ref: 'light.json' }], dark: [{ $ref: 'dark.json' }] };
  const files = {
    'site.css':
      '@import "dark.css";\n.button { --on-tip: #888 }\n:root { --tip: #777;\n--on-tip: #888 }',
    'dark.css': '/* --on-tip: #888 */\n:root.dark { --tip: #666;\n\n\n--on-tip: #888 }',
    'light.json': tokens,
    'dark.json': `\n${tokens.replace('#777777', '#666666')}`,
    'a.resolver.json': JSON.stringify({
      version: '2025.10',
      resolutionOrder: [{ type: 'modifier', name: 'theme', default: 'light', contexts }],
    }),
  };

  it.each([
    ['site.css', 'site.css:4', 'dark.css:5'],
    [{ light: 'light.json', dark: 'dark.json' }, 'light.json:3', 'dark.json:4'],
    ['a.resolver.json', 'light.json:3', 'dark.json:4'],
  ])('in %j', async (input, ...places) => {
    const cwd = scratch(files);
    const found = failures(await check({ cwd, inputs: [input] })).map(
      ({ file, line }) => `${file}:${line}`,
    );
    expect(found).toEqual(places.map((place) => join(cwd, place)));
  });
});
