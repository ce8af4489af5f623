import { expect, it, vi } from 'vitest';
import { scratch } from '#support/scratch';
import { compile } from '../src';
import { joinModes, joinStems } from '../src/sets/join-modes';
import { codes, listPlugin, toSet } from './list-plugin';

const valuesOf = ({ tokens }) => Object.fromEntries(tokens.map(({ id, values }) => [id, values]));

function buildJoined(files) {
  const inputs = [{ light: 'ui-light.list', dark: 'ui-dark.list' }];
  return compile({ cwd: scratch(files), inputs, plugins: [listPlugin] });
}

it('joins two files as modes, each with its own references', async () => {
  const result = await buildJoined({
    'ui-light.list': 'ink #111\ntext @ink',
    'ui-dark.list': 'snow #eee\ntext @snow',
  });
  expect(result.diagnostics).toEqual([]);
  expect(result.outputs[0].path).toMatch(/ui\.css$/);
  expect(result.outputs[0].contents).toMatch(/--text: var\(--ink\).*dark.*--text: var\(--snow\)/s);
});

it('reports the problems of both files', async () => {
  expect(codes(await buildJoined({ 'ui-light.list': '' }))).toEqual([
    'empty-file',
    'file-not-found',
  ]);
});

it('lets a role that one mode lacks follow its reference there, and warns', () => {
  const report = vi.fn();
  const light = toSet({ far: '@near', near: '@page', page: '#fff' });
  const { far } = valuesOf(joinModes(light, toSet({ page: '#000' }), report));
  expect(far).toEqual({
    light: { colour: '#fff', alias: 'near' },
    dark: { colour: '#000', alias: 'near' },
  });
  expect(report.mock.calls[0][0].message).toContain('does not define far, near');
});

it('takes the matching mode of a set that has several', () => {
  const both = toSet({ page: '#fff' }, { modes: ['light', 'dark'], backgrounds: { dark: '#111' } });
  both.tokens[0].values.dark = { colour: '#000' };
  const joined = joinModes(both, both, expect.unreachable);
  expect(valuesOf(joined).page).toEqual({ light: { colour: '#fff' }, dark: { colour: '#000' } });
  expect(joined.backgrounds).toEqual({ dark: '#111' });
});

it('warns of a dark palette given as light, and refuses charts that differ', () => {
  const report = vi.fn();
  const charted = (tokens) => ({ palettes: [{ slug: 'a', type: 'categorical', tokens }] });
  const dark = toSet({ x: '#000' }, { modes: ['dark'], ...charted(['x']) });
  joinModes(dark, toSet({ y: '#fff' }, charted(['y'])), report);
  expect(report.mock.calls.flat().map(({ severity }) => severity)).toEqual(['warning', 'error']);
});

it.each([
  ['brand-light', 'brand-dark', 'brand'],
  ['rose-pine-dawn', 'rose-pine', 'rose-pine'],
  ['rose-pine', 'rose-pine-moon', 'rose-pine'],
  ['day', 'dark', 'day-dark'],
])('names the join of %s and %s "%s"', (light, dark, stem) => {
  expect(joinStems(light, dark)).toBe(stem);
});
