import { writeFiles } from '#support/scratch';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { FAMILIES } from '../src/gallery/families';
import { createProject } from './samples/project';
import { choose, clipboard, describeSite } from './site';

/** Every colour and pattern that a chart and its legend paint with, and the pixels of a canvas. */
const paintOf = (root) => [
  ...new Set(
    [...root.querySelectorAll('[fill], [stroke], canvas')].map(
      (mark) => mark.toDataURL?.() ?? `${mark.getAttribute('fill')} ${mark.getAttribute('stroke')}`,
    ),
  ),
];

/** Bundles a script in an empty project, and checks that it uses only what it says to install. */
function bundle(code) {
  const project = createProject();
  writeFiles(project, { 'chart.js': code });
  const imported = [...code.matchAll(/ from '(@[^']+|[^/']+)/g)].map(([, name]) => name);
  expect(code.split('\n')[0]).toBe(`// npm install ${[...new Set(imported)].join(' ')}`);
  expect(code).not.toContain('@huewright/');
  const options = { absWorkingDir: project, entryPoints: ['chart.js'], bundle: true, write: false };
  return buildSync({ ...options, logLevel: 'error' }).outputFiles[0].text;
}

describeSite('“Copy code”', (visit) => {
  test.for(Object.entries(FAMILIES))(
    'gives scripts that draw the %s charts in an empty page, as they were chosen',
    async ([name, { count, charts }]) => {
      const page = await visit(`gallery/${name}.html`, { colorScheme: 'dark' });
      if (count) await choose(page, count.label, String(count.least));
      const examples = await page.locator('.example').all();
      expect(examples).toHaveLength(charts.length);

      const copies = [];
      for (const example of examples) {
        await example.getByRole('button', { name: 'Copy code' }).press('Enter');
        await example.getByText('Copied').waitFor();
        const paint = await example.locator('.chart').first().evaluate(paintOf);
        copies.push({ code: await clipboard(page), paint });
      }
      for (const { code, paint } of copies) {
        await page.goto('about:blank');
        await page.addScriptTag({ content: bundle(code) });
        expect(paint.length).toBeGreaterThan(1);
        expect(new Set(await page.locator('body').evaluate(paintOf))).toEqual(new Set(paint));
      }
    },
  );
});
