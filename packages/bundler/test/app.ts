import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import webpack from 'webpack';
import { scratch } from '#support/scratch';

/** A scratch project in which each of `packages` is a folder of ours, by its path from this package. */
export function project(files, packages = {}) {
  const root = scratch(files);
  for (const [name, ours] of Object.entries(packages)) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(import.meta.dirname, '..', ours)), link, 'junction');
  }
  return root;
}

export const paletteFile = (ink) => `palette:\n  ink: "${ink}"\n`;

/** An app whose one colour comes from a file that its theme imports. */
export const APP = {
  'brand.yaml': 'config:\n  name: Brand\n  import: [./parts/palette.yaml]\nvars:\n  text: $$ink\n',
  'parts/palette.yaml': paletteFile('#123456'),
  'main.js': `import 'virtual:huewright.css';
    import tokens, { modes } from 'virtual:huewright';
    globalThis.found = tokens.colours[modes[0]]['color-text'];`,
};

export const BROKEN_APP = { ...APP, 'parts/palette.yaml': paletteFile('$nowhere') };

export async function runWebpack(config) {
  const compiler = webpack({
    mode: 'none',
    entry: './main.js',
    output: { path: join(config.context, 'dist') },
    ...config,
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  return stats.toJson({ all: false, errors: true, warnings: true, assets: true });
}

/** Starts webpack's watch, and returns a function that gives the latest build's error count. */
export function watchWebpack(config) {
  let errors;
  const compiler = webpack({
    mode: 'development',
    entry: './main.js',
    output: { path: join(config.context, 'dist') },
    ...config,
  });
  const watching = compiler.watch({}, (_, stats) => (errors = stats.compilation.errors.length));
  onTestFinished(() => promisify(watching.close.bind(watching))());
  return () => errors;
}

export const PATIENCE = { timeout: 60_000 };

export const CSS_IMPORT = {
  ...APP,
  'main.js': "import './app.css';",
  'app.css': "@import 'virtual:huewright.css';\np { margin: 0 }",
};

export const INLINE = {
  ...APP,
  'main.js': `import css from 'virtual:huewright.css?inline';
    import raw from 'virtual:huewright.css?raw';
    globalThis.found = [css, raw];`,
};
