import { expect, test } from 'vitest';
import { score } from '../src/compare/score';

const figureOf = ({ columns, rows }, name, label) =>
  rows.find((row) => row.name === name).cells[
    columns.findIndex((column) => column.label === label)
  ];

test('other palettes get their known figures, rounded towards failure', () => {
  const scores = score('categorical', 'light', 8);
  expect(figureOf(scores, 'Okabe-Ito', 'Separation').text).toBe('10.8');
  expect(figureOf(scores, 'Tol muted', 'Separation').text).toBe('11.7');
  expect(figureOf(score('sequential', 'light'), 'viridis', 'Unevenness').text).toBe('15.4%');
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
