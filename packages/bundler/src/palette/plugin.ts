import { existsSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { formatDiagnostic } from '@huewright/diagnostics';
import type { Compilation, Compiler } from 'webpack';
import { buildPalette, outputOf, type BuiltPalette } from './build-palette';
import type { PaletteOptions } from './options';

const NAME = 'PalettePlugin';

/** `output.clean`, which webpack has from 5.20, deletes whatever a build does not emit. */
function spareFromCleaning(compilation: Compilation, name: string): void {
  const hooks = compilation.compiler.webpack.CleanPlugin?.getCompilationHooks(compilation);
  hooks?.keep.tap(NAME, (path) => `${name}/`.startsWith(`${path}/`) || undefined);
}

/** Gives a compilation the files to watch, and the problems to show. */
function addFindings(compilation: Compilation, { diagnostics, files }: BuiltPalette): void {
  for (const file of files)
    compilation[existsSync(file) ? 'fileDependencies' : 'missingDependencies'].add(file);
  for (const diagnostic of diagnostics.filter(({ severity }) => severity !== 'info')) {
    const { severity, file, line, column } = diagnostic;
    const error = new compilation.compiler.webpack.WebpackError(formatDiagnostic(diagnostic));
    Object.assign(error, { file, hideStack: true }, line && { loc: { start: { line, column } } });
    compilation[severity === 'error' ? 'errors' : 'warnings'].push(error);
  }
}

async function addPalette(compilation: Compilation, options: PaletteOptions): Promise<void> {
  const { context, outputPath, webpack } = compilation.compiler;
  const folder = compilation.getPath(outputPath);
  const path = outputOf(options, folder);
  const palette = await buildPalette(options, [context, process.cwd()], path);
  addFindings(compilation, palette);

  // What is on disk already must still, in the output folder, be an asset too, or be cleaned away.
  const name = relative(folder, path).replaceAll(sep, '/');
  if (palette.contents === undefined) spareFromCleaning(compilation, name);
  else if (!(palette.isSaved && name.startsWith('../')))
    compilation.emitAsset(name, new webpack.sources.RawSource(palette.contents));
}

/**
 * Writes Tailwind and Sass colours as a WordPress editor palette, or into a theme.json.
 *
 * @example
 * import { PalettePlugin } from 'huewright/webpack';
 *
 * // This writes dist/palette.json: [{ "name": "Brand", "slug": "brand", "color": "#0a52bf" }]
 * export default { plugins: [new PalettePlugin({ tailwind: { config: 'app.css' } })] };
 */
export class PalettePlugin {
  constructor(readonly options: PaletteOptions = {}) {}

  apply(compiler: Compiler): void {
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
    compiler.hooks.thisCompilation.tap(NAME, (compilation) =>
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, () =>
        addPalette(compilation, this.options),
      ),
    );
  }
}
