import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { exports } from '../../../package.json';
import { API_ENTRIES } from '../.vitepress/sidebar';

const read = (name) => readFileSync(new URL(`../api/${name}.md`, import.meta.url), 'utf8');
const sectionOf = (page, name) =>
  read(page)
    .split('\n### ')
    .find((section) => /^\w+/.exec(section)?.[0] === name);

test('each subpath of huewright that holds functions has a page under that name', () => {
  const subpaths = Object.keys(exports).filter(
    (path) => path !== '.' && exports[path].import?.default,
  );
  expect(API_ENTRIES.map(({ name }) => read(name).split('\n')[0]).sort()).toEqual(
    subpaths.map((path) => `# huewright${path.slice(1)}`).sort(),
  );
});

test('what is marked @internal is left out', () => {
  expect(sectionOf('colour', 'simulateVision')).toBeDefined();
  expect(sectionOf('colour', 'visionFilter')).toBeUndefined();
});

test.for([
  ['tokens', 'getDefaultCategoricalPalette'],
  ['d3', 'createColourScale'],
  ['d3', 'legend'],
  ['charts', 'toPlot'],
  ['css', 'toCss'],
  ['design', 'repairPalette'],
  ['build', 'build'],
])('huewright/%s shows an example of %s', ([page, name]) => {
  expect(sectionOf(page, name)).toMatch(new RegExp(`# Example[^]+from 'huewright/${page}'`));
});
