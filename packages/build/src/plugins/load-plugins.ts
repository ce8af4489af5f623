import { isAbsolute, join, resolve } from 'node:path';
import { isJsonObject } from '@huewright/diagnostics';
import type { PluginEntry } from '../config/config';
import type { Plugin } from './plugin';
import { problem } from '../problem';

const HOOKS = ['find', 'read', 'readBytes', 'transform', 'check', 'write'] as const;
const OPTION_TYPES: unknown[] = ['boolean', 'text', 'number', 'list', 'pairs'];

/** The file of a path or a package name. One that is nowhere is left for the loader to report. */
async function resolveModule(specifier: string, cwd: string): Promise<string> {
  const { createJiti } = await import('jiti');
  const { fileURLToPath } = await import('node:url');
  const url = createJiti(join(cwd, 'index.js')).esmResolve(specifier, { try: true });
  if (url?.startsWith('file:')) return fileURLToPath(url);
  if (specifier.startsWith('.') || isAbsolute(specifier)) return resolve(cwd, specifier);
  throw problem(
    'invalid-plugin',
    `The plugin "${specifier}" is not installed. Install it, or write "./${specifier}" for a file.`,
  );
}

const isFileKind = (kind: unknown): boolean =>
  isJsonObject(kind) && typeof kind.name === 'string' && Array.isArray(kind.extensions);

const isOption = (option: unknown): boolean =>
  isJsonObject(option) && typeof option.help === 'string' && OPTION_TYPES.includes(option.type);

function faultOf(plugin: unknown): string | undefined {
  if (!isJsonObject(plugin) || typeof plugin.name !== 'string' || plugin.name === '')
    return 'A plugin must be an object with a name, or a function that returns one.';
  const subject = `The plugin "${plugin.name}"`;
  const hooks = HOOKS.filter((hook) => plugin[hook] !== undefined);
  if (hooks.length === 0) return `${subject} has no hook. Give it one of: ${HOOKS.join(', ')}.`;
  const broken = hooks.find((hook) => typeof plugin[hook] !== 'function');
  if (broken) return `${subject} has a "${broken}" that is not a function.`;
  if (hooks.includes('write') !== (Array.isArray(plugin.formats) || isJsonObject(plugin.writes)))
    return `${subject} needs both "write" and "formats", the list of names that it answers to.`;
  const { reads = [], options = {} } = plugin;
  if (!Array.isArray(reads) || !reads.every(isFileKind))
    return `${subject} needs "reads" to be a list of { name, extensions }.`;
  if (hooks.includes('readBytes') && reads.length === 0)
    return `${subject} has "readBytes", so it needs "reads", with the extensions of its files.`;
  if (!isJsonObject(options) || !Object.values(options).every(isOption))
    return `${subject} needs each of its "options" to have "help" and a "type": ${OPTION_TYPES.join(', ')}.`;
  return undefined;
}

/** Flattens a config's `plugins` into plugin objects, importing those given by path. */
export async function loadPlugins(
  entry: PluginEntry,
  cwd: string,
  watch: (path: string) => void,
  file?: string,
): Promise<Plugin[]> {
  if (typeof entry === 'function') return loadPlugins(await entry(), cwd, watch, file);
  if (typeof entry === 'string' && file === undefined) {
    const { importModule } = await import('../files/import-module');
    const path = await resolveModule(entry, cwd);
    return loadPlugins((await importModule(path, watch)) as PluginEntry, cwd, watch, path);
  }
  if (Array.isArray(entry)) {
    const plugins: Plugin[] = [];
    for (const item of entry) plugins.push(...(await loadPlugins(item, cwd, watch, file)));
    return plugins;
  }
  const fault = faultOf(entry);
  if (fault) throw problem('invalid-plugin', fault, { file });
  return [entry as Plugin];
}
