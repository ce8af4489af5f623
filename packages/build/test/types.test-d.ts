import { expectTypeOf, it } from 'vitest';
import { defineConfig, type FormatOptions } from '../dist/index';

it('ships the options of every format in its built types', () => {
  expectTypeOf<FormatOptions['minify']>().toEqualTypeOf<boolean | undefined>();
  defineConfig({ options: { contexts: { theme: 'dark' }, variables: ['a'], shades: false } });
  // @ts-expect-error no such option
  defineConfig({ options: { minfy: true } });
});
