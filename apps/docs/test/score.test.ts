import { expect, test } from 'vitest';
import { score } from '../src/compare/score';

const figureOf = ({ columns, rows }, name, label) =>
  rows.find((row) => row.name === name).cells[
    columns.findIndex((column) => column.label === label)
  ];

test.for([
  ['cols4all friendly7', 7, '13.7'],
  ['Petroff 10', 10, '11.9'],
])('%s gets its known separation over seven views', ([name, count, figure]) => {
  expect(figureOf(score('categorical', 'light', count), name, 'Separation').text).toBe(figure);
});

test('viridis gets its known unevenness in both models, rounded up', () => {
  const scores = score('sequential', 'light');
  expect(figureOf(scores, 'viridis', 'Unevenness in CIEDE2000').text).toBe('15.4%');
  expect(figureOf(scores, 'viridis', 'Unevenness in CAM16-UCS').text).toBe('6.4%');
});

test.for(['light', 'dark'])(
  'Petroff 10 wins at ten colours in %s, as the home page says',
  (mode) => {
    expect(score('categorical', mode, 10).losses).toContain(
      'Separation: Petroff 10 (11.9) beats ours (11.5).',
    );
  },
);

test('a win over one family of ours is told, though another family is best of all', () => {
  const scores = score('sequential', 'light');
  expect(figureOf(scores, 'Huewright ocean', 'Unevenness in CAM16-UCS').best).toBe(true);
  expect(scores.losses.filter((loss) => loss.includes('CAM16'))).toEqual([
    expect.stringMatching(/viridis \(6.4%\).* our single-hue ramps/),
  ]);
});

test('the best figure is marked, whoever has it', () => {
  const scores = score('categorical', 'light', 8);
  expect(figureOf(scores, 'Huewright', 'Separation').best).toBe(true);
  expect(figureOf(scores, 'Huewright', 'Contrast').best).toBe(false);
  expect(figureOf(scores, '@abcnews/palette', 'Contrast').best).toBe(true);
});

test('a palette with too few colours is left out', () => {
  const names = (count) => score('categorical', 'dark', count).rows.map(({ name }) => name);
  expect(names(7)).toContain('Tol bright');
  expect(names(8)).not.toContain('Tol bright');
});
