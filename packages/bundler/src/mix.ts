import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { PaletteOptions } from './palette/options';
import { PalettePlugin } from './palette/plugin';

export type { PaletteOptions };

// It must be the copy that runs the build, wherever this package was linked from.
const mix = createRequire(resolve('webpack.mix.js'))('laravel-mix') as {
  extend(name: string, component: object): void;
};
const calls: (PaletteOptions | undefined)[] = [];

mix.extend('palette', {
  register: (options?: PaletteOptions) => void calls.push(options),
  webpackPlugins: () => calls.map((options) => new PalettePlugin(options)),
});
