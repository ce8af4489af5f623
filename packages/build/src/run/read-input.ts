import { existsSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { Job } from './job';
import { createLoader, loadBytes } from '../files/load-source';
import { mergeSets } from '../sets/merge-sets';
import { noReaderMessage, readsBytesOf } from '../plugins/declared';
import type { ReadContext } from '../plugins/plugin';
import { problem } from '../problem';
import { validateSet } from '../sets/validate-set';

/** A set, and what its outputs default to. */
export interface Read {
  set: TokenSet;
  stem: string;
  folder: string;
  format: string;
}

const DEFAULT_FORMAT = 'css';
const EXTENSIONS = /(?<=.)(\.(tokens|resolver|palette))?\.[a-z]\w*$/i;

// Beside a tailwind.config.js, both tailwind.css and tailwind.config.ts would be the user's own.
const stemOf = (path: string): string =>
  basename(path)
    .replace(EXTENSIONS, '')
    .replace(/\.config$/i, '-colours');

const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory();

async function findSource(name: string, job: Job, context: ReadContext): Promise<Source> {
  const path = resolve(job.cwd, name);
  job.watch(path);
  const mayBeNamed = basename(name) === name && !isFile(path);
  const found = mayBeNamed ? await job.hooks.first('find', name, context) : undefined;
  return found ?? context.load(path, path);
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
  job.file = source.path;
  if (!/\S/.test(source.text)) throw problem('empty-file', 'This file is empty.');
  const set = await job.hooks.first('read', source, context);
  if (set === undefined) throw problem('unknown-input', noReaderMessage(job.plugins));
  return { set, path: source.path };
}

/** Returns nothing where it has failed the job. */
async function readFile(name: string, job: Job): Promise<Read | undefined> {
  let format = DEFAULT_FORMAT;
  const context: ReadContext = {
    ...job.context,
    load: createLoader(job.context.report, job.watch),
    watch: job.watch,
    setDefaultFormat: (chosen) => void (format = chosen),
  };
  try {
    job.file = undefined;
    const { set, path } = await askReaders(name, job, context);
    // What was found by name may lie in the user's config folder, which is no place for outputs.
    const isNamed = path !== resolve(job.cwd, name);
    const stem = isNamed ? name : stemOf(name);
    const folder = isNamed ? job.cwd : dirname(path);
    return set ? { set, stem, folder, format } : undefined;
  } catch (error) {
    job.fail(error);
    return undefined;
  }
}

/** Reads them all, so that one run reports the problems of each. */
async function readFiles(names: readonly string[], job: Job): Promise<Read[] | undefined> {
  const reads = [];
  for (const name of names) reads.push(await readFile(name, job));
  job.file = undefined;
  return reads.every((read) => read !== undefined) ? reads : undefined;
}

async function readModes(names: string[], job: Job): Promise<Read | undefined> {
  const [light, dark] = (await readFiles(names, job)) ?? [];
  if (!light || !dark) return undefined;
  const { joinModes, joinStems } = await import('../sets/join-modes');
  const set = validateSet(joinModes(light.set, dark.set, job.context.report), 'the two modes');
  return { ...light, set, stem: joinStems(light.stem, dark.stem), format: DEFAULT_FORMAT };
}

async function readMerged(names: readonly string[], job: Job): Promise<Read | undefined> {
  const [first, ...others] = (await readFiles(names, job)) ?? [];
  if (!first) return undefined;
  const set = mergeSets([first.set, ...others.map((other) => other.set)]);
  return { ...first, set: validateSet(set, 'the merged inputs') };
}

/** Returns nothing where it has failed the job. */
export async function readInput(job: Job): Promise<Read | undefined> {
  const { input } = job;
  const inMemory = (set: TokenSet, stem = 'tokens'): Read => ({
    set: validateSet(set, 'the config'),
    stem,
    folder: job.cwd,
    format: DEFAULT_FORMAT,
  });
  if (typeof input === 'string') return readFile(input, job);
  if (input === undefined)
    return inMemory((await import('../sets/built-in-set')).builtInSet(), 'huewright');
  if ('tokens' in input) return inMemory(input);
  if ('set' in input) return inMemory(input.set, input.stem);
  const read = await ('merge' in input
    ? readMerged(input.merge, job)
    : readModes([input.light, input.dark], job));
  return read && { ...read, stem: input.stem ?? read.stem };
}
