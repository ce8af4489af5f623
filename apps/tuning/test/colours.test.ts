import { getColourName, getLabelColour, getNamedColour } from '@huewright/tokens';
import { expect, test } from 'vitest';
import { findColours } from '../src/colours';
import { refine } from '../src/drawn/refine';
import { FORMER_STOPS } from '../src/ramps/single-hue-paths';
import { BASIC, POLITICAL } from '../src/sets/named';
import { search } from '../src/sets/search';
import { contrast, distance, mean } from './oracle';

const dataFiles = import.meta.glob('../../../packages/tokens/src/colours/*.ts', { eager: true });

const homes = [...BASIC, ...POLITICAL].flatMap(({ mode, windows }) =>
  Object.entries(windows).map(([name, { home }]) => ({ name: `${name}-${mode[0]}`, hex: home })),
);
const released = [...homes, ...Object.entries(FORMER_STOPS).map(([name, hex]) => ({ name, hex }))];

test('the seeded search gives the committed colours', () => {
  const committed = Object.entries(dataFiles).map(([path, exported]) => [
    /([\w-]+)\.ts$/.exec(path)[1],
    Object.values(exported)[0],
  ]);
  expect(findColours()).toEqual(Object.fromEntries(committed));
}, 300_000);

test('named colours stay near their released values', () => {
  const shifts = released.map(({ name, hex }) => distance(hex, getNamedColour(name)));
  expect(mean(shifts)).toBeLessThan(2);
  expect(Math.max(...shifts)).toBeLessThanOrEqual(8);
});

test('every released value keeps its name, and its label colour without a mode', () => {
  for (const { name, hex } of released) {
    expect(getColourName(hex)).toBe(name);
    const page = name.endsWith('-l') ? '#ffffff' : '#141414';
    expect(contrast(getLabelColour(hex), page)).toBeGreaterThanOrEqual(4.5);
  }
});

test('targets that cannot be met are an error, not a near miss', () => {
  const { blue } = BASIC[0].windows;
  const problem = { mode: 'light', windows: { a: blue, b: blue }, groups: [[40, ['a', 'b']]] };
  expect(() => search(problem, 1)).toThrow('No light set meets the targets');
  expect(() => refine('plain', ['#808080'], () => 1, 1)).toThrow('plain palette misses');
});
