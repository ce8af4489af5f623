import { shallowReactive, watch } from 'vue';
import { recall, remember, useKept } from '../state/keeping';
import type { LibraryName } from './code/libraries';
import type { ReadingChoices } from './column/read-column';
import { USUAL_CHOICES, type ScaleChoices } from './scale/choices';
import type { Layout } from './table/read-table';

const NAME = 'huewright-studio-data';
// Browsers store a few megabytes at most. A longer table lasts until the page is reloaded.
const LONGEST_STORED = 1_000_000;

export interface TableSource {
  text: string;
  /** Absent for pasted text. */
  file?: string;
  /** Of how the file was decoded, or whose data it is. */
  note?: string;
}

export interface ColumnChoices extends ReadingChoices {
  index?: number;
}

/** The work in the "Your data" tab. It is never put in a link, and never sent anywhere. */
export interface DataWork {
  source: TableSource;
  layout: Layout;
  column: ColumnChoices;
  scale: ScaleChoices;
  library: LibraryName;
}

function restore(): DataWork {
  const start: DataWork = {
    source: { text: '' },
    layout: {},
    column: {},
    scale: USUAL_CHOICES,
    library: 'd3',
  };
  const stored: Partial<DataWork> = JSON.parse(recall(NAME) ?? '{}');
  return shallowReactive({ ...start, ...stored, scale: { ...start.scale, ...stored.scale } });
}

export function useDataWork(): DataWork {
  const work = useKept(NAME, restore);
  watch(work, () =>
    remember(NAME, work.source.text.length > LONGEST_STORED ? '{}' : JSON.stringify(work)),
  );
  return work;
}
