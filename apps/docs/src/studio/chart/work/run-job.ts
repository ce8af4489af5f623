import type { Pixels } from '@huewright/picture';
import type { Jobs } from './chart.worker';
import type { Likeness } from './read-chart';
import { toShownSize } from './shrink';

/** Runs a job in a worker of its own, which takes its memory with it. Once aborted, it rejects. */
export function runJob<Name extends keyof Jobs>(
  job: Name,
  input: Parameters<Jobs[Name]>[0],
  signal: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./chart.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onmessage = ({ data }): void =>
      'result' in data ? resolve(data.result) : reject(new Error(data.error));
    worker.onerror = (): void =>
      reject(new Error('Part of the studio did not load. Reload the page.'));
    worker.postMessage({ job, input });
  }).finally(() => worker.terminate());
}

/** Only the page can draw an SVG's text. As an image, an SVG runs no script and fetches nothing. */
export async function toPixels(likeness: Likeness, size: Pixels): Promise<Pixels> {
  if (!(likeness instanceof Blob)) return likeness;
  const image = new Image();
  image.src = URL.createObjectURL(likeness);
  try {
    await image.decode();
    return toShownSize(image, size);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
