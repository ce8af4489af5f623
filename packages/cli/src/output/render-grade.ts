import type { CheckStatus } from '@huewright/build';
import type { Grade } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { paint } from './terminal';

const COLOURS = { good: 'green', fair: 'yellow', poor: 'red' } as const;

const MARKS = {
  passed: ['green', 'pass'],
  failed: ['red', 'FAIL'],
  skipped: ['dim', 'skip'],
} as const;

export const mark = (status: CheckStatus): string => paint(MARKS[status][0], MARKS[status][1]);

/** The line that a report leads with. */
export const renderGrade = (grade: Grade, reason: string, stream?: 'stderr'): string =>
  `${paint(COLOURS[grade], `${grade.charAt(0).toUpperCase()}${grade.slice(1)}:`, stream)} ${reason}`;

/** The same for a report on several palettes. */
export const renderWorstGrade = (grade: Grade, stream?: 'stderr'): string =>
  renderGrade(
    grade,
    grade === 'good' ? 'every target is met.' : 'the lowest grade of any palette.',
    stream,
  );

export const renderRampHint = (type: PaletteType): string =>
  `This looks like a ramp: pass --type ${type}. If these are series, pass --type categorical.`;
