import { auditPalette, generatePalettes } from '@huewright/design';
import type { Audit, GeneratedPalettes, GenerateOptions, ModePalettes } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { messageOf, TYPES } from './draft';

const JOBS = {
  generate: (options: GenerateOptions): GeneratedPalettes =>
    generatePalettes({ ...options, onProgress: (progress) => postMessage({ progress }) }),

  audit: ({
    palettes,
    background,
  }: {
    palettes: ModePalettes;
    background: string;
  }): Record<PaletteType, Audit> =>
    Object.fromEntries(
      TYPES.map((type) => [type, auditPalette(palettes[type], { type, background })]),
    ) as Record<PaletteType, Audit>,
};

export type Jobs = typeof JOBS;

onmessage = ({ data: { job, input } }: MessageEvent<{ job: keyof Jobs; input: never }>): void => {
  try {
    postMessage({ result: JOBS[job](input) });
  } catch (error) {
    postMessage({ error: messageOf(error) });
  }
};
