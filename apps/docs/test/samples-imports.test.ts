import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { readFences } from './samples/fences';
import { packagesInstalledBy, packagesUsedBy } from './samples/packages';
import { pagesIn, readPage, ROOT } from './samples/project';

const GUIDES = pagesIn('guides');
const PAGES = ['README.md', 'apps/docs/index.md', ...GUIDES, ...pagesIn('manual')];
const PACKAGE_READMES = readdirSync(join(ROOT, 'packages'))
  .map((name) => `packages/${name}/README.md`)
  .filter((page) => existsSync(join(ROOT, page)));

/** The packages that a page's samples use before a line of that page installs them. */
function findUninstalled(markdown, given = []) {
  const installed = new Set(given);
  return readFences(markdown).flatMap(({ code }) => {
    for (const name of packagesInstalledBy(code)) installed.add(name);
    const commands = [...code.matchAll(/^npx ([\w-]+)/gm)].map(([, name]) => name);
    return [...packagesUsedBy(code), ...commands].filter((name) => !installed.has(name));
  });
}

test('only the page about the separate packages has samples that name them', () => {
  const naming = PAGES.filter((page) =>
    readFences(readPage(page)).some(({ code }) => code.includes('@huewright/')),
  );
  expect(naming).toEqual(['apps/docs/manual/getting-started.md']);
});

test.for(GUIDES)('%s installs each package before it uses it', (page) => {
  expect(findUninstalled(readPage(page))).toEqual([]);
});

test.for(PACKAGE_READMES)('%s imports no package of ours that its reader lacks', (page) => {
  const own = `@huewright/${page.split('/')[1]}`;
  const lacking = findUninstalled(readPage(page), [own]);
  expect(lacking.filter((name) => name.startsWith('@huewright/'))).toEqual([]);
});

// The site's own test follows the links of its pages. These are read on GitHub and npm.
test.for(['README.md', ...PACKAGE_READMES])('each link of %s leads to a file', (page) => {
  const paths = [...readPage(page).matchAll(/]\((?!\w+:|#)([^)#]+)/g)].map(([, path]) => path);
  expect(paths.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
});

test('a package is found in an import, a stylesheet, a path and a command', () => {
  const page = `\`\`\`sh
npm install --save-dev d3
npx vite
cp node_modules/vega-datasets/data/cars.json .
\`\`\`
\`\`\`js
import 'node:fs';
import './own.js';
import * as d3 from 'd3';
import { plot } from '@observablehq/plot/src';
const echarts = require("echarts");
@import 'huewright/tokens.css';
\`\`\``;
  expect(findUninstalled(page)).toEqual([
    'vega-datasets',
    'vite',
    '@observablehq/plot',
    'echarts',
    'huewright',
  ]);
});
