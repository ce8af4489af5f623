import { auditPalette, generatePalettes, repairPalette, repairRamp } from '@huewright/design';
import type {
  Audit,
  AuditOptions,
  GeneratedPalettes,
  GenerateOptions,
  Repair,
} from '@huewright/design';
import { describeError } from './messages';

export interface RepairTask {
  colours: string[];
  options: AuditOptions & { maxShift: number };
}

const JOBS = {
  generate: (options: GenerateOptions): GeneratedPalettes =>
    generatePalettes({ ...options, onProgress: (progress) => postMessage({ progress }) }),

  findFixes: ({ colours, ...options }: AuditOptions & { colours: string[] }): Audit =>
    auditPalette(colours, options),

  repair: (tasks: RepairTask[]): Repair[] =>
    tasks.map(({ colours, options }) =>
      options.type === 'categorical'
        ? repairPalette(colours, options)
        : repairRamp(colours, options),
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
