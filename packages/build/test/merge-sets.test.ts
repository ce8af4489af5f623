import { expect, test } from 'vitest';
import { mergeSets } from '../src';

const token = (id, name, colour, alias?) => ({
  id,
  path: name.split('.'),
  layer: 'raw',
  values: { light: { colour, alias } },
});
const setOf = (tokens, rest?) => ({
  metadata: { name: 'test' },
  modes: ['light'],
  tokens,
  palettes: [],
  ...rest,
});

test('the earlier set wins a name, and what pointed at the loser still has a colour', () => {
  const merged = mergeSets([
    setOf([token('1', 'gray.100', '#111')]),
    setOf(
      [
        token('2', 'gray-100', '#222'),
        token('1', 'ink', '#222', '2'),
        token('3', 'text', '#222', '1'),
      ],
      {
        modes: ['light', 'dark'],
        palettes: [{ slug: 'all', type: 'categorical', tokens: ['2', '1'] }],
        pairs: [{ foreground: '1', background: '2', ratio: 3 }],
      },
    ),
  ]);
  expect(merged).toEqual(
    setOf(
      [
        token('1', 'gray.100', '#111'),
        token("1'", 'ink', '#222'),
        token('3', 'text', '#222', "1'"),
      ],
      {
        modes: ['light', 'dark'],
        palettes: [{ slug: 'all', type: 'categorical', tokens: ['1', "1'"] }],
        pairs: [{ foreground: "1'", background: '1', ratio: 3 }],
      },
    ),
  );
});
