import type { Options } from 'tsup';

/** Builds a package as ESM and CommonJS, with types for both. */
export function library(options: Options = {}): Options {
  return {
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    clean: true,
    ...options,
  };
}
