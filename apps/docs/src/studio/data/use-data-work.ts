import { shallowReactive, watch } from 'vue';
import { recall, remember, useKept } from '../state/keeping';
import type { LibraryName } from './code/libraries';
import type { ConventionName } from './column/conventions';
import type { Kind } from './column/read-column';
import { USUAL_CHOICES, type ScaleChoices } from './scale/plan';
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

export interface ColumnChoices {
  index?: number;
  kind?: Kind;
  convention?: ConventionName;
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
  return shallowReactive({ ...start, ...JSON.parse(recall(NAME) ?? '{}') });
}

export function useDataWork(): DataWork {
  const work = useKept(NAME, restore);
  watch(work, () =>
    remember(NAME, work.source.text.length > LONGEST_STORED ? '{}' : JSON.stringify(work)),
  );
  return work;
}
