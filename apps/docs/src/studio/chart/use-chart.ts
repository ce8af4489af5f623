import type { FoundPalette, Pixels } from '@huewright/picture';
import { ref, shallowRef, type Ref, type ShallowRef } from 'vue';
import { describeError, quote } from '../shared/messages';
import { bytesOf } from '../shared/open-file';
import { createHistory, type History } from '../state/history';
import { useKept } from '../state/keeping';
import type { ChartFile, ReadChart } from './work/read-chart';
import { runJob, toPixels } from './work/run-job';

export interface Chart extends ReadChart {
  /** Differs for each reading. */
  id: number;
  file: ChartFile;
  /** The picture at the size that the page shows. Places are in `pixels`. */
  shown: Pixels;
  /** The palettes, as the user has corrected them. */
  corrected: History<FoundPalette[]>;
}

interface ChartWork {
  chart: ShallowRef<Chart | undefined>;
  isReading: Ref<boolean>;
  problem: Ref<string>;
  open(files: File[]): Promise<void>;
  /** Reads the same file again, on another page. */
  standOn(background: string): Promise<void>;
}

function createWork(): ChartWork {
  const chart = shallowRef<Chart>();
  const [isReading, problem] = [ref(false), ref('')];
  let reading: AbortController | undefined;
  let count = 0;

  async function read(name: string, load: () => Promise<ChartFile>): Promise<void> {
    reading?.abort();
    const { signal } = (reading = new AbortController());
    [isReading.value, problem.value] = [true, ''];
    try {
      const file = await load();
      const found = await runJob('readChart', file, signal);
      const shown = await toPixels(found.likeness, found.pixels);
      if (signal.aborted) return;
      const corrected = createHistory(found.palettes);
      chart.value = { ...found, id: ++count, file, shown, corrected };
    } catch (error) {
      if (signal.aborted) return;
      // The last chart's grade must not be taken for this one's.
      chart.value = undefined;
      problem.value = `${quote(name)} was not measured. ${describeError(error)}`;
    }
    isReading.value = false;
  }

  async function open([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    const { name } = file;
    await read(name, async () => ({ name, bytes: await bytesOf(file) }));
    if (others.length > 0)
      problem.value ||= `Only ${quote(name)} was measured. Give one chart at a time.`;
  }

  async function standOn(background: string): Promise<void> {
    const { file, corrected } = chart.value!;
    await read(file.name, async () => ({ ...file, background }));
    if (corrected.canUndo.value)
      problem.value ||= 'The colours were found again on the new page, without your corrections.';
  }
  return { chart, isReading, problem, open, standOn };
}

/** The chart that is being checked. It is never part of a link, and is gone after a reload. */
export const useChart = (): ChartWork => useKept('huewright-chart', createWork);
