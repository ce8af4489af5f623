import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toDeclarations } from '../src/script';
import { project } from './app';

const installed = (files) => project(files, { '@huewright/bundler': '.' });
const node = (cwd, ...args) =>
  execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }).trim();

test('require() gives each plugin itself, and by name', () => {
  const require = createRequire(join(installed({}), 'config.js'));
  const PalettePlugin = require('@huewright/bundler/webpack');
  expect(new PalettePlugin({})).toBeInstanceOf(PalettePlugin.PalettePlugin);
  expect(PalettePlugin.huewright().apply).toBeTypeOf('function');
  expect(require('@huewright/bundler/vite').palette().name).toBe('huewright-palette');
  for (const bundler of ['vite', 'rollup', 'esbuild']) {
    const plugin = require(`@huewright/bundler/${bundler}`);
    expect([plugin().name, plugin.huewright().name]).toEqual(['huewright', 'huewright']);
  }
});

test.each([
  [
    'the client types',
    '/// <reference types="@huewright/bundler/client" />',
    'tokens.colours.light.ink.toFixed()',
  ],
  [
    'written types',
    toDeclarations({
      modes: ['light'],
      colours: { light: { ink: 'red' } },
      palettes: { light: {} },
    }),
    'tokens.colours.light.inc',
  ],
])('%s describe the virtual modules', (_, types, mistake) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'preserve',
    lib: ['es2022'],
    types: [],
    noUncheckedSideEffectImports: true,
  };
  const root = installed({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'env.d.ts': types,
    'main.ts': `import 'virtual:huewright.css';
      import css from 'virtual:huewright.css?inline';
      export const text: string = css;
      import tokens, { modes } from 'virtual:huewright';
      export const ink: string = tokens.colours[modes[0]].ink;
      // @ts-expect-error
      ${mistake};`,
  });
  expect(node(root, createRequire(import.meta.url).resolve('typescript/bin/tsc'))).toBe('');
});
