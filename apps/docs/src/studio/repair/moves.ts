import type { Grade, Repair } from '@huewright/design';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { brandOf } from '../palettes/brand';
import { briefFor, fails, type ModeAudit } from '../palettes/verdict';
import type { RepairTask } from '../shared/design.worker';
import { countOf, listOf } from '../shared/messages';
import type { Draft } from '../state/draft';
import { withEdit } from '../state/steps';

export interface Task extends RepairTask {
  type: PaletteType;
  mode: ModeName;
  /** Before the repair. */
  grade: Grade;
}

/** One task for each mode of each palette that fails in any. A sound ramp is left as it is. */
export function listTasks(draft: Draft, audits: ModeAudit[], maxShift: number): Task[] {
  const seriesFail = audits.some((audit) => audit.type === 'categorical' && fails(audit));
  return audits
    .filter((audit) => (audit.type === 'categorical' ? seriesFail : fails(audit)))
    .map(({ type, mode, grade, colours }) => {
      const locked = type === 'categorical' ? draft.locked[mode] : [];
      return {
        type,
        mode,
        grade,
        colours,
        options: { ...briefFor(draft, type, mode), locked, maxShift },
      };
    });
}

export const countMoved = ({ shifts }: Repair): number => shifts.filter(Boolean).length;

/** What a repair does to one mode, and where it stops short. */
export function describeRepair(repair: Repair): string {
  const moved = countMoved(repair);
  const furthest = Math.max(...repair.shifts).toFixed(1);
  const change =
    moved === 0 ? 'Nothing moves.' : `It moves ${countOf(moved, 'colour')}, by up to ${furthest}.`;
  return [change, repair.shortfall, repair.audit.advice].filter(Boolean).join(' ');
}

/** Nothing, unless the repair would move a brand colour among the series. */
export function warnOfBrand(draft: Draft, task: Task, { colours }: Repair): string {
  const moved = brandOf(draft).filter(
    (hex) => task.colours.includes(hex) && !colours.includes(hex),
  );
  if (task.type !== 'categorical' || moved.length === 0) return '';
  return `This moves ${listOf(moved)}, from your brand. Lock a colour to keep it.`;
}

/** `repairs` are in the order of `tasks`. */
export const withRepairs = (draft: Draft, tasks: Task[], repairs: Repair[]): Draft =>
  tasks.reduce((next, { type, mode }, i) => withEdit(next, mode, type, repairs[i]!.colours), draft);
