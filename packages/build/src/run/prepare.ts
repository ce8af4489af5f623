import { finish, pipeline, type Finished, type Pipeline } from '@huewright/hooks';
import type { TokenSet } from '@huewright/tokens';
import type { Job } from './job';
import { readInput, type Read } from './read-input';

export interface Prepared {
  job: Job;
  read: Read;
  set: TokenSet;
}

const unlessFailed = <Value>(job: Job, value?: Value): Value | Finished<undefined> =>
  job.failed ? finish(undefined) : value!;

/** Takes one input as far as a set that is ready to write. It ends with nothing once the input fails. */
export const prepare = (): Pipeline<{ job: Job }, Prepared, undefined> =>
  pipeline<{ job: Job }>()
    .step('read', async ({ job }) => unlessFailed(job, await readInput(job)))
    .step('set', async ({ job, read }) => {
      const { value: set } = await job.hooks.waterfall('transform', read.set, job.context);
      // One rule that throws must not hide what the others find.
      if (!job.failed) await job.hooks.with({ onError: job.fail }).call('check', set, job.context);
      return unlessFailed(job, set);
    });
