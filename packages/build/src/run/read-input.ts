import type { TokenSet } from '@huewright/tokens';
import { isPictureFile } from '../formats/picture';
import { problem } from '../problem';
import { validateSet } from '../sets/validate-set';
import type { Job } from './job';
import { DEFAULT_FORMAT, readFile, type Read } from './read-file';

export type { Read };

async function readModes(
  names: { light: string; dark: string },
  job: Job,
): Promise<Read | undefined> {
  // Both are read, so that one run reports the problems of each.
  const light = await readFile(names.light, job);
  const dark = await readFile(names.dark, job);
  job.file = undefined;
  if (!light || !dark) return undefined;
  const { joinModes, joinStems } = await import('../sets/join-modes');
  const set = validateSet(joinModes(light.set, dark.set, job.context.report), 'the two modes');
  return { ...light, set, stem: joinStems(light.stem, dark.stem), format: DEFAULT_FORMAT };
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
  const picture = ('merge' in input ? input.merge : [input.light, input.dark]).find(isPictureFile);
  if (picture) {
    const message = `A picture cannot be joined with other inputs, since its colours have no names to match. Give "${picture}" as an input of its own.`;
    throw problem('invalid-option', message);
  }
  const read = await ('merge' in input
    ? (await import('./read-merged')).readMerged(input.merge, job)
    : readModes(input, job));
  return read && { ...read, stem: input.stem ?? read.stem };
}
