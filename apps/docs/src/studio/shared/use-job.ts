import { onUnmounted, ref, type Ref } from 'vue';
import type { Jobs } from './design.worker';

interface Job<Name extends keyof Jobs> {
  /** From 0 to 1 while the job runs. */
  progress: Ref<number | undefined>;
  /** Abandons any earlier run, whose promise then never settles. */
  run(input: Parameters<Jobs[Name]>[0]): Promise<ReturnType<Jobs[Name]>>;
  stop(): void;
}

/** Runs one of design's slow functions in a worker, so that the page stays live. */
export function useJob<Name extends keyof Jobs>(job: Name): Job<Name> {
  const progress = ref<number>();
  let worker: Worker | undefined;

  function stop(): void {
    worker?.terminate();
    worker = progress.value = undefined;
  }
  onUnmounted(stop);

  const run: Job<Name>['run'] = (input) =>
    new Promise((resolve, reject) => {
      if (progress.value !== undefined) stop();
      worker ??= new Worker(new URL('./design.worker.ts', import.meta.url), { type: 'module' });
      progress.value = 0;
      worker.onmessage = ({ data }): void => {
        progress.value = data.progress;
        if ('result' in data) resolve(data.result);
        if ('error' in data) reject(new Error(data.error));
      };
      worker.onerror = (): void => {
        stop();
        reject(new Error('Part of the studio did not load. Reload the page.'));
      };
      worker.postMessage({ job, input });
    });
  return { progress, run, stop };
}
