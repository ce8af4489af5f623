export { huewright as esbuild } from './esbuild';
export { huewright as rollup } from './rollup';
export { huewright as vite } from './vite';
export { PalettePlugin, huewright as webpack, type Options, type PaletteOptions } from './webpack';
