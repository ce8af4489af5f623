import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { readJson, type JsonDocument, type JsonPath, type Location } from '@huewright/diagnostics';
import type { Config } from './config';
import { loadPlugins } from '../plugins/load-plugins';
import { loadSource } from '../files/load-source';
import { problem } from '../problem';
import { assertValidConfig } from './validate-config';

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'json'];

export interface LoadConfigOptions {
  /** Where to look for `huewright.config.*`. Default: the working folder. */
  cwd?: string;
  /** The config file to load instead. */
  file?: string;
  /** Told of each file that the result rests on, even when loading fails. */
  watch?: (path: string) => void;
}

function findConfig(cwd: string, watch: (path: string) => void): string | undefined {
  const candidates = EXTENSIONS.map((extension) => resolve(cwd, `huewright.config.${extension}`));
  candidates.forEach((candidate) => watch(candidate));
  const found = candidates.filter(existsSync);
  if (found.length > 1) {
    const names = found.map((file) => basename(file)).join(' and ');
    throw problem('invalid-config', `${names} are both here. Remove one, or pass --config.`);
  }
  return found[0];
}

async function readConfig(
  file: string,
  track: (path: string) => void,
): Promise<Pick<JsonDocument, 'value'> & Partial<JsonDocument>> {
  if (!/\.json$/i.test(file)) {
    const { importModule } = await import('../files/import-module');
    return { value: await importModule(file, track) };
  }
  track(file);
  return readJson(
    loadSource(file, () => {}),
    { comments: true },
  );
}

/** Loads a config file and its plugins, or gives `{ cwd }` where there is none. Throws a `DiagnosticError`. */
export async function loadConfig(options: LoadConfigOptions = {}): Promise<Config> {
  const { watch = () => {} } = options;
  const start = resolve(options.cwd ?? '');
  const file = options.file === undefined ? findConfig(start, watch) : resolve(start, options.file);
  if (file === undefined) return { cwd: start };

  const dependencies = new Set<string>();
  const track = (path: string): void => {
    watch(path);
    dependencies.add(path);
  };
  const { value, locate: locateInJson } = await readConfig(file, track);
  const locate = (path: JsonPath): Partial<Location> => locateInJson?.(path, 'key') ?? { file };
  assertValidConfig(value, { locate });

  const config = value as Config;
  const cwd = resolve(dirname(file), config.cwd ?? '');
  const plugins = await loadPlugins(config.plugins ?? [], cwd, track);
  assertValidConfig(value, { plugins, locate });
  for (const path of config.dependencies ?? []) track(resolve(cwd, path));
  return {
    ...config,
    ...(config.outputDir !== undefined && { outputDir: resolve(cwd, config.outputDir) }),
    ...(config.baseline !== undefined && { baseline: resolve(cwd, config.baseline) }),
    plugins,
    dependencies: [...dependencies],
    cwd,
  };
}
