import { existsSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { Job } from './job';
import { createLoader } from './load-source';
import type { ReadContext } from './plugin';
import { problem } from './problem';
import { validateSet } from './validate-set';

/** A set, and what its outputs default to. */
export interface Read {
  set: TokenSet;
  stem: string;
  folder: string;
  format: string;
}

const DEFAULT_FORMAT = 'css';
const EXTENSIONS = /(?<=.)(\.(tokens|resolver|palette|config))?\.[a-z]\w*$/i;

const isFile = (path: string): boolean => existsSync(path) && !statSync(path).isDirectory();

async function findSource(name: string, job: Job, context: ReadContext): Promise<Source> {
  const path = resolve(job.cwd, name);
  job.watch(path);
  const mayBeNamed = basename(name) === name && !isFile(path);
  const found = mayBeNamed ? await job.hooks.first('find', name, context) : undefined;
  return found ?? context.load(path, path);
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
    const source = await findSource(name, job, context);
    job.file = source.path;
    if (!/\S/.test(source.text)) throw problem('empty-file', 'This file is empty.');
    const set = await job.hooks.first('read', source, context);
    if (set === undefined)
      throw problem(
        'unknown-input',
        'No reader knows this file. Give a theme (.yaml, .json5), a TOML palette, PaletteJSON, DTCG tokens (.tokens.json), Sass or Tailwind colours, or add a plugin that reads it.',
      );
    // What was found by name may lie in the user's config folder, which is no place for outputs.
    const isNamed = source.path !== resolve(job.cwd, name);
    const stem = isNamed ? name : basename(name).replace(EXTENSIONS, '');
    const folder = isNamed ? job.cwd : dirname(source.path);
    return set ? { set, stem, folder, format } : undefined;
  } catch (error) {
    job.fail(error);
    return undefined;
  }
}

/** Returns nothing where it has failed the job. */
export async function readInput(job: Job): Promise<Read | undefined> {
  const { input, cwd: folder } = job;
  const format = DEFAULT_FORMAT;
  if (typeof input === 'string') return readFile(input, job);
  if (input === undefined) {
    const { builtInSet } = await import('./built-in-set');
    return { set: builtInSet(), stem: 'huewright', folder, format };
  }
  if (!('light' in input)) {
    const { set, stem = 'tokens' } = 'set' in input ? input : { set: input };
    return { set: validateSet(set, 'the config'), stem, folder, format };
  }

  const light = await readFile(input.light, job);
  const dark = await readFile(input.dark, job);
  job.file = undefined;
  if (!light || !dark) return undefined;
  const { joinModes, joinStems } = await import('./join-modes');
  return {
    set: validateSet(joinModes(light.set, dark.set, job.context.report), 'the two modes'),
    stem: input.stem ?? joinStems(light.stem, dark.stem),
    folder: light.folder,
    format,
  };
}
