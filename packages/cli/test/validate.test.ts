import { describe, expect, it } from 'vitest';
import { scratch } from '#support/scratch';
import { huewright } from './huewright';

const palette = (key) =>
  `{"palettes": [{"name": "A", "slug": "a", "type": "categorical",\n"${key}": "sRGB",\n"colors": [{"components": [0, 0, 0]}, {"hex": "#ffffff"}]}]}`;
const FILES = {
  'good.palette.json': palette('colorRepresentation'),
  'old.palette.json': palette('colorSpace'),
  'other.json': '{}',
  'a.tokens.json': '{"a": {"$type": "color", "$value": "{b}"}}',
};
const run = (...args) => huewright(args, { cwd: scratch(FILES) });

describe('huewright validate', () => {
  it('prints { valid, diagnostics }', () => {
    const { status, stdout } = run('validate', '--json', 'good.palette.json');
    expect([status, JSON.parse(stdout)]).toEqual([0, { valid: true, diagnostics: [] }]);
  });

  it('refuses colorSpace, which build accepts with a warning', () => {
    const { status, stdout, stderr } = run('validate', 'old.palette.json', 'good.palette.json');
    expect([status, stdout]).toEqual([1, 'old.palette.json: invalid\ngood.palette.json: valid\n']);
    expect(stderr).toMatch(/^old.palette.json:2:1: error .* Rename it to "colorRepresentation"/);
    expect(run('build', '-n', 'old.palette.json')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning'),
    });
  });

  it.each([
    ['other.json', 'missing-key'],
    ['a.tokens.json', 'unknown-reference'],
    ['gone.json', 'file-not-found'],
  ])('finds %s invalid, for %s', (file, code) => {
    const { status, stdout } = run('validate', '--json', file);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { valid: false, diagnostics: [{ code, file }] },
    ]);
  });
});
