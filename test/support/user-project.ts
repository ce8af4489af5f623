import {
  getDefaultCategoricalPalette,
  getNamedColour,
  getSequentialContinuousPaletteInterpolator,
} from '@huewright/tokens';
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { LIBRARIES } from '../../scripts/bundle/entries';
import { writeFiles } from './scratch';
import { run, tool } from './workspace';

/** Does what a new user does, in a project where `scope` (`huewright` or `@huewright`) is installed. */
export async function expectMainUsesToWork(project, scope) {
  const alone = scope.startsWith('@');
  const stylesheet = alone ? '@huewright/css/tokens.css' : 'huewright/tokens.css';
  const paletteFile = `${scope}/${alone ? 'palettejson/' : ''}huewright.palette.json`;
  const webpack = `${scope}/${alone ? 'bundler/' : ''}webpack`;

  const body = `
    const report = { series: tokens.getDefaultCategoricalPalette(3, 'dark'), middle: d3.createContinuousScale('blue', 'light', [0, 10])(5) };
    const config = build.defineConfig({ inputs: ['brand.yaml'], outputs: ['css'], options: { minify: true } });
    Promise.all([build.compile(config), build.check({ inputs: ['chart.svg'] })]).then(([{ outputs }, { grade }]) =>
      console.log(JSON.stringify({ ...report, grade, css: outputs[0]?.contents })));`;
  const imports = LIBRARIES.map((name) => `import * as ${name} from '${scope}/${name}';`).join(
    '\n',
  );
  const requires = LIBRARIES.map((name) => `const ${name} = require('${scope}/${name}');`).join(
    '\n',
  );
  const typed = `${imports}${body}
    // @ts-expect-error: a sequential domain has two ends
    () => d3.createContinuousScale('blue', 'light', [0, 1, 2]);
    // @ts-expect-error: minify is a flag
    build.defineConfig({ options: { minify: 'yes' } });`;

  writeFiles(project, {
    'use.mjs': imports + body,
    'use.cjs': `${requires}${body}
      require('node:assert').equal(require('${paletteFile}').palettes[0].type, 'categorical');
      require('node:assert').equal(typeof new (require('${webpack}'))({}).apply, 'function');`,
    'typed-esm.mts': typed,
    'typed-commonjs.cts': typed,
    'chart.css': `@import '${stylesheet}';`,
    'chart.svg': `<svg viewBox="0 0 200 150"><path d="M20 20h40v110H20" fill="#0a52bf"/><path d="M120 60h40v70h-40" fill="#d6451b"/></svg>`,
    'brand.yaml': `palette:\n  blue: '#0a52bf'\nvars:\n  link: $$blue\n`,
    'huewright.config.ts': `import { defineConfig } from '${scope}/build';\nexport default defineConfig({ inputs: ['brand.yaml'], outputs: ['scss'] });`,
  });

  await run(
    project,
    tool('tsc'),
    '--strict',
    '--module',
    'node20',
    '--target',
    'es2022',
    'typed-esm.mts',
    'typed-commonjs.cts',
  );
  for (const script of ['use.mjs', 'use.cjs', 'typed-esm.mjs', 'typed-commonjs.cjs'])
    expect(JSON.parse(await run(project, process.execPath, script)), script).toEqual({
      series: getDefaultCategoricalPalette(3, 'dark'),
      middle: getSequentialContinuousPaletteInterpolator()(0.5),
      grade: 'good',
      css: expect.stringContaining('--palette-blue:#0a52bf'),
    });

  const { outputFiles } = buildSync({
    absWorkingDir: project,
    entryPoints: ['chart.css'],
    bundle: true,
    write: false,
  });
  expect(outputFiles[0].text).toContain(`--hw-blue: ${getNamedColour('blue-l')}`);

  const huewright = (...args) => run(project, 'npx', '--no', 'huewright', ...args);
  await huewright('build');
  expect(await huewright('check', '--no-config', 'chart.svg')).toContain('#d6451b');
  expect(readFileSync(join(project, 'brand.scss'), 'utf8')).toContain('$palette-blue: #0a52bf');
  expect(
    JSON.parse(await huewright('generate', '--brand', '#0a52bf', '--json')).light.categorical[0],
  ).toBe('#0a52bf');
}
