import { wordpressThemeJson } from '@roots/vite-plugin';
import tailwind from '@tailwindcss/vite';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vite7 from 'vite';
import * as vite8 from 'vite8';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeFiles } from '#support/scratch';
import { palette } from '../src/vite';
import { PATIENCE, project } from './app';

const BASE = JSON.stringify({
  version: 3,
  settings: { color: { palette: [{ name: 'Primary', slug: 'primary', color: '#2266ee' }] } },
});
const stylesheet = (sea) => `@import 'tailwindcss' theme(static) source(none);
  @theme {
    --font-display: Georgia;
    --color-primary: var(--wp--preset--color--primary);
    --color-sea: ${sea};
  }`;
const SAGE = {
  wp_theme_json: true,
  base: 'theme.json',
  output: 'assets/theme.json',
  tailwind: { defaults: false },
};
const IN_PLACE = { ...SAGE, base: undefined, output: 'theme.json', output_prepend: '../../' };
const BUILT = 'public/build/assets/theme.json';

function site(options, files = {}, plugins = () => []) {
  const root = project(
    { 'theme.json': BASE, 'resources/css/app.css': stylesheet('#0000ff'), 'main.js': '', ...files },
    { tailwindcss: 'node_modules/tailwindcss' },
  );
  const read = (name) => readFileSync(join(root, name), 'utf8');
  const others = plugins(root);
  const input = join(root, others.length > 0 ? 'resources/css/app.css' : 'main.js');
  return {
    root,
    read,
    colours: (name) => JSON.parse(read(name)).settings.color.palette.map(({ color }) => color),
    config: {
      root,
      configFile: false,
      logLevel: 'silent',
      publicDir: false,
      build: { outDir: 'public/build', rollupOptions: { input } },
      plugins: [palette(options), ...others],
    },
  };
}

describe.each([
  ['Vite 7', vite7],
  ['Vite 8', vite8],
])('%s', (_, { build, createServer }) => {
  test("builds a Sage theme's theme.json, and leaves its own alone", async () => {
    const { config, colours, read } = site(SAGE);
    await build(config);
    expect([colours(BUILT), read('theme.json')]).toEqual([['#2266ee', '#0000ff'], BASE]);
  });

  test("keeps the fonts that Sage's own plugin adds", async () => {
    const { config, colours, read } = site(SAGE, {}, (root) => [
      tailwind(),
      wordpressThemeJson({ baseThemeJsonPath: join(root, 'theme.json') }),
    ]);
    await build(config);
    expect(colours(BUILT)).toEqual(['#2266ee', '#0000ff']);
    expect(read(BUILT)).toContain('Georgia');
  });

  test('edits a theme.json in place', async () => {
    const { config, colours } = site(IN_PLACE);
    await build(config);
    expect(colours('theme.json')).toEqual(['#2266ee', '#0000ff']);
  });

  test('fails rather than empty a palette', async () => {
    const { config, read } = site(IN_PLACE, { 'resources/css/app.css': "@import 'tailwindcss';" });
    await expect(build(config)).rejects.toThrow('no-colours');
    expect(read('theme.json')).toBe(BASE);
  });

  test('spares a theme.json in the output folder when there is no source', async () => {
    const options = { wp_theme_json: true, output: 'assets/theme.json', tailwind: false };
    const { config, read } = site(options, { [BUILT]: BASE });
    await build(config);
    expect(read(BUILT)).toBe(BASE);
  });

  test('writes a plain palette outside the output folder', async () => {
    const { config, read } = site({ output_prepend: '../', tailwind: { defaults: false } });
    await build(config);
    expect(JSON.parse(read('public/palette.json'))).toEqual([
      { name: 'Sea', slug: 'sea', color: '#0000ff' },
    ]);
  });

  test('the dev server keeps the file up to date', async () => {
    const { root, config, colours } = site(SAGE);
    const server = await createServer({ ...config, server: { middlewareMode: true, ws: false } });
    onTestFinished(() => server.close());
    expect(colours(BUILT)).toContain('#0000ff');
    // The watcher may not be ready for the first edit.
    const editAndRead = () => {
      writeFiles(root, { 'resources/css/app.css': stylesheet('#00ff00') });
      return colours(BUILT);
    };
    await expect.poll(editAndRead, { ...PATIENCE, interval: 500 }).toContain('#00ff00');
  });
});
