import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { readTokens, type ReadResult } from '@huewright/build';
import type { Diagnostic } from '@huewright/diagnostics';
import type { SassOptions, TailwindOptions } from './options';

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

export async function readTailwind(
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

export async function readSass(
  options: SassOptions | undefined,
  roots: string[],
): Promise<SourceResult> {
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
export function findBase(base: string, roots: string[]): string {
  return placesOf(roots, base).find(existsSync) ?? resolve(roots[0] ?? '', base);
}
