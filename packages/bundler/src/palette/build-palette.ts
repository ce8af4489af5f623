import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build, compile, mergeSets, readTokens, type ReadResult } from '@huewright/build';
import { hasErrors, type Diagnostic } from '@huewright/diagnostics';
import { checkOptions } from './options';
import type { PaletteOptions, SassOptions, TailwindOptions } from './options';

type SourceResult = Pick<ReadResult, 'set' | 'diagnostics' | 'files'>;

const TAILWIND_CONFIGS = ['js', 'cjs', 'mjs', 'ts'].map((end) => `./tailwind.config.${end}`);
const SASS_FOLDER = 'resources/assets/styles/config';
const SASS_FILE = 'variables.scss';
const SASS_VARIABLE = 'colors';

/** Each place where a path may lie: webpack's context is not always the project's root. */
const placesOf = (roots: string[], ...path: string[]): string[] =>
  roots.map((root) => resolve(root, ...path));

/**
 * A source that no option mentions may be absent. Many configs spell out the default path of a
 * source that they do not use, so that is only a warning.
 */
function absent(places: string[], options: object | undefined, usual: string[]): SourceResult {
  const file = places[0]!;
  const missing: Diagnostic = {
    severity: usual.includes(file) ? 'warning' : 'error',
    code: 'file-not-found',
    message:
      'PalettePlugin was asked to read this file, but there is none. Correct the option, or remove it.',
    file,
  };
  return { diagnostics: options ? [missing] : [], files: places };
}

async function readTailwind(
  options: TailwindOptions | undefined,
  roots: string[],
  moreConfigs: string[],
): Promise<SourceResult> {
  const { config, shades = false, path: themePath, defaults: tailwindDefaults } = options ?? {};
  const usual = [...TAILWIND_CONFIGS, ...moreConfigs].flatMap((name) => placesOf(roots, name));
  const places = config === undefined ? usual : placesOf(roots, config);
  const file = places.find(existsSync);
  if (!file) return absent(places, options, usual.slice(0, 1));
  return readTokens(file, {
    cwd: roots[0],
    options: { shades, themePath, tailwindDefaults },
  });
}

async function readSass(options: SassOptions | undefined, roots: string[]): Promise<SourceResult> {
  const { path = SASS_FOLDER, files = SASS_FILE, variables = SASS_VARIABLE } = options ?? {};
  const places = [files].flat().map((name) => placesOf(roots, path, name));
  const lacking = places.filter((each) => !each.some(existsSync));
  const [first, ...sassFiles] = places.map((each) => each.find(existsSync)!);
  if (!first || lacking.length > 0) {
    const usual = places.length === 1 ? placesOf(roots, SASS_FOLDER, SASS_FILE) : [];
    const results = lacking.map((each) => absent(each, options, usual));
    return { diagnostics: results.flatMap(({ diagnostics }) => diagnostics), files: places.flat() };
  }

  const result = await readTokens(first, {
    cwd: roots[0],
    options: { variables: [variables].flat(), sassFiles },
  });
  if (options) return result;
  const diagnostics = result.diagnostics
    .filter(({ code }) => code !== 'unknown-variable' && code !== 'empty-file')
    .map((one): Diagnostic =>
      one.code === 'missing-peer' ? { ...one, severity: 'warning' } : one,
    );
  return { ...result, diagnostics };
}

/** The path of `base`, from the first root that has it. */
function findBase(base: string, roots: string[]): string {
  return placesOf(roots, base).find(existsSync) ?? resolve(roots[0] ?? '', base);
}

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
