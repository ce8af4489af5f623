import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { Job } from './job';
import { isFolder } from '../files/is-folder';
import { createLoader, loadBytes } from '../files/load-source';
import { noReaderMessage, readsBytesOf } from '../plugins/declared';
import type { ReadContext } from '../plugins/plugin';
import { problem } from '../problem';

/** A set, and what its outputs default to. */
export interface Read {
  set: TokenSet;
  stem: string;
  folder: string;
  format: string;
}

export const DEFAULT_FORMAT = 'css';
const EXTENSIONS = /(?<=.)(\.(tokens|resolver|palette))?\.[a-z]\w*$/i;
/** The first line of a stylesheet of ours whose series need less contrast than lines do. */
const FOR_FILLS = /^\/[*/] Colours: .* Its series are for fills\./;

// Beside a tailwind.config.js, both tailwind.css and tailwind.config.ts would be the user's own.
const stemOf = (path: string): string =>
  basename(path)
    .replace(EXTENSIONS, '')
    .replace(/\.config$/i, '-colours');

const isFile = (path: string): boolean => existsSync(path) && !isFolder(path);

/** Gives nothing for a folder. */
async function findSource(
  name: string,
  job: Job,
  context: ReadContext,
): Promise<Source | undefined> {
  const path = resolve(job.cwd, name);
  job.watch(path);
  const mayBeNamed = basename(name) === name && !isFile(path);
  const found = mayBeNamed ? await job.hooks.first('find', name, context) : undefined;
  return found ?? (isFolder(path) ? undefined : context.load(path, path));
}

/** The set, or `null` where a reader took the file and reported why it has none. */
async function askReaders(
  name: string,
  job: Job,
  context: ReadContext,
): Promise<{ set: TokenSet | null; path: string }> {
  const path = resolve(job.cwd, name);
  if (job.plugins.some((plugin) => readsBytesOf(plugin, path))) {
    job.watch(path);
    job.file = path;
    const set = await job.hooks.first('readBytes', { path, bytes: loadBytes(path) }, context);
    if (set !== undefined) return { set, path };
  }
  const source = await findSource(name, job, context);
  job.file = source?.path ?? path;
  if (!source) {
    const { readFolder } = await import('../formats/dtcg/read');
    return { set: (await readFolder(path, context)) ?? null, path };
  }
  if (!/\S/.test(source.text)) throw problem('empty-file', 'This file is empty.');
  const set = await job.hooks.first('read', source, context);
  if (set === undefined) throw problem('unknown-input', noReaderMessage(job.plugins));
  const isForFills = set && FOR_FILLS.test(source.text);
  return {
    set: isForFills ? { ...set, extensions: { ...set.extensions, fills: {} } } : set,
    path: source.path,
  };
}

/** Outputs go beside an input, and for a folder beside it too, so that they are not read back. */
export function placeOutputs(
  name: string,
  job: Job,
  path = resolve(job.cwd, name),
): Pick<Read, 'stem' | 'folder'> {
  // What was found by name may lie in the user's config folder, which is no place for outputs.
  if (path !== resolve(job.cwd, name)) return { stem: name, folder: job.cwd };
  if (!isFolder(path)) return { stem: stemOf(name), folder: dirname(path) };
  const holdsCwd = !relative(path, job.cwd).startsWith('..');
  return { stem: basename(path), folder: holdsCwd ? job.cwd : dirname(path) };
}

export const createReadContext = (
  job: Job,
  setDefaultFormat: (format: string) => void = () => {},
): ReadContext => ({
  ...job.context,
  load: createLoader(job.context.report, job.watch),
  watch: job.watch,
  keepPlaces: job.keepPlaces,
  setDefaultFormat,
});

/** Reads a file, a folder or a palette's name. Returns nothing where it has failed the job. */
export async function readFile(name: string, job: Job): Promise<Read | undefined> {
  let format = DEFAULT_FORMAT;
  const context = createReadContext(job, (chosen) => void (format = chosen));
  try {
    job.file = undefined;
    const { set, path } = await askReaders(name, job, context);
    return set ? { set, format, ...placeOutputs(name, job, path) } : undefined;
  } catch (error) {
    job.fail(error);
    return undefined;
  }
}
