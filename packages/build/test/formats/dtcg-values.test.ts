import { toHex } from '@huewright/colour';
import { describe, expect, test } from 'vitest';
import { coloursOf, readFiles } from './read-files';

async function read($value, others = {}) {
  const { set, diagnostics } = await readFiles({
    'a.tokens.json': { a: { $type: 'color', $value }, ...others },
  });
  const codes = diagnostics.filter(({ severity }) => severity !== 'info').map(({ code }) => code);
  return { colours: set && coloursOf(set), codes };
}

const number = ($value) => ({ $type: 'number', $value });
const NUMBERS = { s: number(70), half: number('200 * 50%'), sea: number('200, 70, 40') };

describe('a made colour', () => {
  test.each([
    ['hsl(200, {s}, 40)', 'hsl(200 70% 40%)'],
    ['hsla(200, 70%, 20 * 2, 0.5)', 'hsl(200 70% 40% / 0.5)'],
    ['hsla({sea}, 0.5)', 'hsl(200 70% 40% / 0.5)'],
    ['rgba(hsl({sea}), 0.5)', 'hsl(200 70% 40% / 0.5)'],
    ['hsl(0, 0, 0)', 'black'],
    ['hsl(0, 0.5, 40)', 'hsl(0 0.5% 40%)'],
    ['hsl(0, 100% / 10, 20% * 2)', 'hsl(0 10% 40%)'],
    ['rgb(200 * 50%, 50% * 200, {half})', 'rgb(100 100 100)'],
    ['hsl(360 * 50%, 70% * 0.5, 80 * 50%)', 'hsl(180 35% 40%)'],
    ['hsl(0, 60% + 50%, 1 - 60%)', 'hsl(0 100% 40%)'],
  ])('%s is %s', async (value, wanted) => {
    const { colours, codes } = await read(value, NUMBERS);
    expect(codes).toEqual([]);
    expect(toHex(colours.a)).toBe(toHex(wanted));
  });

  test.each([
    ['rgb(200 + 10%, 0, 0)', 'ambiguous-sum'],
    ['hsl(0, 100%, 8 * 50%)', 'ambiguous-sum'],
    ['rgb(10 * 10%, 10 * 10%, 10 * 10%)', 'ambiguous-sum'],
    ['hsl(200, 0.7, 0.4)', 'invalid-colour'],
    ['hsl(200, 70%, 0.4)', 'invalid-colour'],
    ['hsl(200, 0.7, 40%)', 'invalid-colour'],
  ])('%s is reported as %s', async (value, code) => {
    expect((await read(value)).codes).toEqual([code]);
  });
});

test('a broken reference in a gradient warns, and stops no colour', async () => {
  const { colours, codes } = await read('linear-gradient({gone}, {ink})', {
    ink: { $type: 'color', $value: '#112233' },
    same: { $type: 'color', $value: '{a}' },
  });
  expect(colours).toEqual({ ink: '#112233' });
  expect(codes).toEqual(['invalid-composite', 'not-a-colour']);
});

test.each([
  ['srgb', [1, 0, 0], '#fe0000', true],
  ['srgb', [1, 0, 0], 'crimson?', true],
  ['srgb', [0.5, 0, 0], '#00ff00', true],
  ['oklch', [0.5, 0.1, 250], '#007a6d', true],
  ['srgb', [1, 0, 0], '#ff000080', true],
  ['srgb', [1, 0, 0], '#F00', false],
  ['srgb', [1, 0, 0], 'red', false],
  ['srgb', [0.04, 0.32, 0.75], '#0a52bf', false],
  ['display-p3', [1, 0, 1], '#ff00ff', false],
  ['oklch', [0.7016, 0.3225, 328.363], '#ff00ff', false],
])('%s %j beside the hex %s is warned of: %s', async (colorSpace, components, hex, warns) => {
  const { codes } = await read({ colorSpace, components, hex });
  expect(codes).toEqual(warns ? ['hex-mismatch'] : []);
});
