import tailwind from '@tailwindcss/vite';
import { join } from 'node:path';
import * as vite7 from 'vite';
import * as vite8 from 'vite8';
import { describe, expect, test } from 'vitest';
import { describeInBrowser } from '#support/browser';
import { writeFiles } from '#support/scratch';
import huewright from '../src/vite';
import { BROKEN_APP, CSS_IMPORT, INLINE, paletteFile, project } from './app';
import { colour, overlay, PAGE, visit } from './dev-server';

const INK = /--palette-ink: ?#123456/;
const PACKAGES = { sass: 'node_modules/sass', tailwindcss: 'node_modules/tailwindcss' };

const configOf = (root, plugins = []) => ({
  root,
  configFile: false,
  logLevel: 'silent',
  plugins: [...plugins, huewright({ input: 'brand.yaml' })],
});

describe.each([
  ['Vite 7', vite7],
  ['Vite 8', vite8],
])('%s', (_, { build, createServer }) => {
  async function buildText(files, extension, { plugins, ...config } = {}) {
    const root = project({ ...files, ...PAGE }, PACKAGES);
    const { output } = await build({
      ...configOf(root, plugins),
      ...config,
      build: { write: false },
    });
    const { code, source } = output.find(({ fileName }) => fileName.endsWith(extension));
    return code ?? source;
  }

  test.each([
    ['directly', {}],
    ['through another', { 'app.css': "@import './b.css';", 'b.css': CSS_IMPORT['app.css'] }],
    ['as url(), in a layer', { 'app.css': '@import url(virtual:huewright.css) layer(tokens);' }],
    ['from Sass', { 'main.js': "import './a.scss';", 'a.scss': CSS_IMPORT['app.css'] }],
    ['with Lightning CSS', {}, { css: { transformer: 'lightningcss' } }],
    [
      'with Tailwind',
      { 'app.css': `@import 'tailwindcss/utilities.css' source(none);\n${CSS_IMPORT['app.css']}` },
      { plugins: [tailwind()] },
    ],
  ])('builds an @import %s', async (_, files, config?) => {
    expect(await buildText({ ...CSS_IMPORT, ...files }, '.css', config)).toMatch(INK);
  });

  test('an @import of a broken theme fails the build, with its place', async () => {
    const files = { ...CSS_IMPORT, 'parts/palette.yaml': BROKEN_APP['parts/palette.yaml'] };
    await expect(buildText(files, '.css')).rejects.toThrow(/palette\.yaml:2:\d+: error .*nowhere/);
  });

  test('an @import of a theme with a warning leaves no trace of it in the CSS', async () => {
    const files = { ...CSS_IMPORT, 'brand.yaml': `${CSS_IMPORT['brand.yaml']}stray: 1\n` };
    const warnings = [];
    const customLogger = { ...vite7.createLogger('silent'), warn: (text) => warnings.push(text) };
    expect(await buildText(files, '.css', { customLogger, logLevel: 'warn' })).not.toContain(
      'huewright',
    );
    expect(warnings).toEqual([expect.stringContaining('"stray"')]);
  });

  test('builds ?inline and ?raw', async () => {
    expect((await buildText(INLINE, '.js')).match(new RegExp(INK, 'g'))).toHaveLength(2);
  });

  describeInBrowser('in the dev server', (newPage) => {
    async function open(files) {
      const root = project({ ...files, ...PAGE });
      return {
        ...(await visit(createServer, configOf(root), newPage)),
        edit: (ink) => writeFiles(join(root, 'parts'), { 'palette.yaml': paletteFile(ink) }),
      };
    }

    test('an @import follows an edit, through an error and back', async () => {
      const { poll, edit } = await open(CSS_IMPORT);
      await poll(colour).toBe('rgb(18, 52, 86)');
      edit('$nowhere');
      await poll(overlay).toContain('palette.yaml:2');
      edit('#010203');
      await poll(colour).toBe('rgb(1, 2, 3)');
    });

    test('?inline and ?raw follow an edit', async () => {
      const { poll, edit } = await open(INLINE);
      await poll(() => window.found).toEqual(Array(2).fill(expect.stringMatching(INK)));
      edit('#010203');
      await poll(() => window.found).toEqual(Array(2).fill(expect.stringContaining('#010203')));
    });
  });
});
