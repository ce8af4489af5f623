import { basename, dirname, resolve } from 'node:path';
import { build, compile, mergeSets, readTokens } from '@huewright/build';
import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { checkOptions, type PaletteOptions } from './options';
import { findBase, readSass, readTailwind } from './sources';

export interface BuiltPalette {
  /** Absent where there is nothing that should replace the last output. */
  contents?: string;
  /** Whether it is on disk already. */
  isSaved?: boolean;
  diagnostics: Diagnostic[];
  files: string[];
}

const NO_SOURCE: Diagnostic = {
  severity: 'warning',
  code: 'no-colours',
  message: 'PalettePlugin found no Tailwind or Sass colours. Set "tailwind.config" or "sass.path".',
};

export const outputOf = (options: PaletteOptions, folder: string): string =>
  resolve(folder, `./${options.output_prepend ?? ''}${options.output ?? 'palette.json'}`);

/** Reads and merges the sources. A theme.json that is the user's own file is also saved, safely. */
export async function buildPalette(
  options: PaletteOptions,
  roots: string[],
  path: string,
  moreConfigs: string[] = [],
): Promise<BuiltPalette> {
  const diagnostics = checkOptions(options);
  if (hasErrors(diagnostics)) return { diagnostics, files: [] };

  const { tailwind, sass, priority, blacklist, pretty, wp_theme_json: isThemeJson } = options;
  const sources = [
    ...(tailwind === false ? [] : [await readTailwind(tailwind, roots, moreConfigs)]),
    ...(sass === false ? [] : [await readSass(sass, roots)]),
  ];
  if (priority === 'sass') sources.reverse();
  const base = options.base === undefined ? undefined : findBase(options.base, roots);
  if (base !== undefined) sources.push(await readTokens(base));
  const files = sources.flatMap(({ files }) => files);
  diagnostics.push(...sources.flatMap(({ diagnostics }) => diagnostics));
  if (hasErrors(diagnostics)) return { diagnostics, files };

  const [first, ...rest] = sources.flatMap(({ set }) => set ?? []);
  if (!first)
    return {
      contents: isThemeJson ? undefined : '[]\n',
      diagnostics: [...diagnostics, NO_SOURCE],
      files,
    };

  const edited = (isThemeJson && base) || path;
  const isSaved = isThemeJson && edited === path;
  const result = await (isSaved ? build : compile)({
    inputs: [mergeSets([first, ...rest])],
    outputs: [{ format: isThemeJson ? 'theme-json' : 'wordpress', file: basename(edited) }],
    outputDir: dirname(edited),
    options: {
      blacklist: blacklist === undefined ? undefined : [blacklist].flat(),
      minify: !pretty,
    },
    dependencies: files,
  });
  return {
    contents: result.outputs[0]?.contents,
    isSaved,
    diagnostics: [...diagnostics, ...result.diagnostics],
    // Mending a broken theme.json should start a build, but our own writing of it should not.
    files: result.ok ? files : [...files, path],
  };
}
