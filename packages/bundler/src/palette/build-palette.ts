import { basename, dirname } from 'node:path';
import { build, compile, mergeSets } from '@huewright/build';
import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { checkOptions, type PaletteOptions } from './options';
import { readSass, readTailwind } from './sources';

interface BuiltPalette {
  /** Absent where there is nothing that should replace the last output. */
  contents?: string;
  diagnostics: Diagnostic[];
  files: string[];
}

const NO_SOURCE: Diagnostic = {
  severity: 'warning',
  code: 'no-colours',
  message: 'PalettePlugin found no Tailwind or Sass colours. Set "tailwind.config" or "sass.path".',
};

/** Reads and merges the sources. A theme.json is the user's own file, so it is also saved, safely. */
export async function buildPalette(
  options: PaletteOptions,
  roots: string[],
  path: string,
): Promise<BuiltPalette> {
  const diagnostics = checkOptions(options);
  if (hasErrors(diagnostics)) return { diagnostics, files: [] };

  const { tailwind, sass, priority, blacklist, pretty, wp_theme_json: isThemeJson } = options;
  const sources = [
    ...(tailwind === false ? [] : [await readTailwind(tailwind, roots)]),
    ...(sass === false ? [] : [await readSass(sass, roots)]),
  ];
  if (priority === 'sass') sources.reverse();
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

  const result = await (isThemeJson ? build : compile)({
    inputs: [mergeSets([first, ...rest])],
    outputs: [{ format: isThemeJson ? 'theme-json' : 'wordpress', file: basename(path) }],
    outputDir: dirname(path),
    options: {
      blacklist: blacklist === undefined ? undefined : [blacklist].flat(),
      minify: !pretty,
    },
    dependencies: files,
  });
  return {
    contents: result.outputs[0]?.contents,
    diagnostics: [...diagnostics, ...result.diagnostics],
    // Mending a broken theme.json should start a build, but our own writing of it should not.
    files: result.ok ? files : [...files, path],
  };
}
