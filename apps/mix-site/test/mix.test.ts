import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '#support/scratch';

const installed = (name) => realpathSync(join(import.meta.dirname, '../node_modules', name));

test('Laravel Mix writes a palette for each call of mix.palette()', () => {
  const cwd = scratch({
    'package.json': '{}',
    'src/app.js': 'console.log(1);',
    'tailwind.config.js': "module.exports = { theme: { colors: { brand: '#0a52bf' } } };",
    'theme.json': '{ "version": 3 }',
    'webpack.mix.js': `const mix = require('laravel-mix');
      require('@huewright/bundler/mix');
      mix.disableNotifications().setPublicPath('dist').js('src/app.js', 'dist')
        .palette()
        .palette({ wp_theme_json: true, output: 'theme.json', output_prepend: '../' });`,
  });
  for (const name of ['laravel-mix', '@huewright/bundler']) {
    const link = join(cwd, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installed(name), link, 'junction');
  }

  // This is the command that `npx mix` runs.
  const config = join(installed('laravel-mix'), 'setup/webpack.config.js');
  execFileSync(
    process.execPath,
    [join(installed('webpack-cli'), 'bin/cli.js'), '--config', config],
    {
      cwd,
      env: { ...process.env, NODE_ENV: 'development', MIX_FILE: 'webpack.mix' },
    },
  );

  const read = (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));
  const palette = [{ name: 'Brand', slug: 'brand', color: '#0a52bf' }];
  expect(read('dist/palette.json')).toEqual(palette);
  expect(read('theme.json').settings.color.palette).toEqual(palette);
  expect(read('dist/mix-manifest.json')).toHaveProperty(['/app.js']);
});
