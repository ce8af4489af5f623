import { VISIONS, type Vision } from '@huewright/colour';
import { simulatePicture, type Pixels } from '@huewright/picture';
import { Buffer } from 'buffer';
import { describeError } from '../../shared/messages';
import { mendPixels, mendSvgFile } from './mend-chart';
import { readChart } from './read-chart';

// The build's readers of JPEG and SVG use Node's.
Object.assign(globalThis, { Buffer });

const simulate = (image: Pixels): Record<Vision, Pixels> =>
  Object.fromEntries(
    VISIONS.map((vision) => [vision, vision === 'normal' ? image : simulatePicture(image, vision)]),
  ) as Record<Vision, Pixels>;

const JOBS = { readChart, simulate, mendPixels, mendSvgFile };

export type Jobs = typeof JOBS;

onmessage = async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>): Promise<void> => {
  try {
    const result = await JOBS[data.job](data.input);
    // To copy a large screenshot would hold up the page.
    const transfer = 'pixels' in result ? [result.pixels.data.buffer] : [];
    postMessage({ result }, { transfer });
  } catch (error) {
    postMessage({ error: describeError(error) });
  }
};
