// Does one contender's job in a process of its own, and prints what it took.
import { setTimeout } from 'node:timers/promises';
import { JOBS, type Job } from './jobs';

export interface Cost {
  milliseconds: number;
  /** How far the job raised the process's peak resident memory above what it started with. */
  megabytes: number;
  check: number;
}

const [name, contender, size] = process.argv.slice(2) as [keyof typeof JOBS, string, string];
const contenders: Record<string, (size: number) => Promise<Job>> = JOBS[name];
const job = await contenders[contender]?.(Number(size));
if (!job) throw new Error(`"${contender}" is not one of ${Object.keys(contenders).join(', ')}.`);

// Memory that setting up left behind would be used again, and hide what the job takes.
globalThis.gc?.();
await setTimeout(500);

const bytesBefore = process.memoryUsage.rss();
const start = performance.now();
const check = job();
const milliseconds = performance.now() - start;
const megabytes = process.resourceUsage().maxRSS / 1024 - bytesBefore / 1024 ** 2;
console.log(JSON.stringify({ milliseconds, megabytes, check: check() } satisfies Cost));
