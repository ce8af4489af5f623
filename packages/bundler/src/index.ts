export { huewright as esbuild } from './esbuild';
export type { SassOptions, TailwindOptions } from './palette/options';
export { huewright as rollup } from './rollup';
export { huewright as vite } from './vite';
export { PalettePlugin, huewright as webpack, type Options, type PaletteOptions } from './webpack';
