import { auditPalette, generatePalettes, repairPalette } from '@huewright/design';
import type {
  Audit,
  AuditOptions,
  GeneratedPalettes,
  GenerateOptions,
  Repair,
} from '@huewright/design';
import type { ModeName } from '@huewright/tokens';
import { byMode, type Draft } from '../state/draft';
import { describeError } from './messages';

type RepairInput = Pick<Draft, 'palettes' | 'pages' | 'locked'> & { maxShift: number };

const JOBS = {
  generate: (options: GenerateOptions): GeneratedPalettes =>
    generatePalettes({ ...options, onProgress: (progress) => postMessage({ progress }) }),

  findFixes: ({ colours, ...options }: AuditOptions & { colours: string[] }): Audit =>
    auditPalette(colours, options),

  repair: ({ palettes, pages, locked, maxShift }: RepairInput): Record<ModeName, Repair> =>
    byMode((mode) =>
      repairPalette(palettes[mode].categorical, {
        background: pages[mode],
        locked: locked[mode],
        maxShift,
      }),
    ),
};

export type Jobs = typeof JOBS;

onmessage = ({ data: { job, input } }: MessageEvent<{ job: keyof Jobs; input: never }>): void => {
  try {
    postMessage({ result: JOBS[job](input) });
  } catch (error) {
    postMessage({ error: describeError(error) });
  }
};
