import { contrastRatio, type Vision } from '@huewright/colour';
import * as design from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';

/** The colours that are measured, out of all that a palette has. */
export interface Sample {
  colours: readonly string[];
  offered: number;
  background: string;
}

export interface Column {
  label: string;
  better: 'higher' | 'lower';
  /** Whose way of rounding and writing the figure it shares. */
  writtenAs: design.Measure;
  measure(sample: Sample): number;
}

const separationUnder = (label: string, visions?: Vision[]): Column => ({
  label,
  better: 'higher',
  writtenAs: 'separation',
  measure: ({ colours }) => design.separation(colours, visions),
});

export const COLUMNS: Record<PaletteType, Column[]> = {
  categorical: [
    separationUnder('Separation'),
    {
      label: 'Contrast',
      better: 'higher',
      writtenAs: 'contrast',
      measure: ({ colours, background }) =>
        Math.min(...colours.map((colour) => contrastRatio(colour, background))),
    },
    separationUnder('In normal vision', ['normal']),
    separationUnder('In greyscale', ['achromatopsia']),
    {
      label: 'Colours offered',
      better: 'higher',
      writtenAs: 'reversals',
      measure: ({ offered }) => offered,
    },
  ],
  sequential: [
    {
      label: 'Unevenness in CIEDE2000',
      better: 'lower',
      writtenAs: 'unevenness',
      measure: ({ colours }) => design.unevenness(colours),
    },
    {
      label: 'Unevenness in CAM16-UCS',
      better: 'lower',
      writtenAs: 'unevenness',
      measure: ({ colours }) => design.cam16Unevenness(colours),
    },
    {
      label: 'Mean step',
      better: 'higher',
      writtenAs: 'meanStep',
      measure: ({ colours }) => design.meanStep(colours),
    },
    {
      label: 'Lightness reversals',
      better: 'lower',
      writtenAs: 'reversals',
      measure: ({ colours }) => design.lightnessReversals(colours).length,
    },
  ],
  diverging: [
    {
      label: 'Mirrored L* gap',
      better: 'lower',
      writtenAs: 'mirroredGap',
      measure: ({ colours }) => design.mirroredGap(colours),
    },
    {
      label: 'Mirrored separation',
      better: 'higher',
      writtenAs: 'mirroredSeparation',
      measure: ({ colours }) => design.mirroredSeparation(colours),
    },
  ],
};
