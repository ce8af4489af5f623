import { VALUE_BY_MODE } from '../document/parse-file';
import type { Reading } from '../document/reading';
import type { Plan } from '../resolver/plan';
import type { Dialect } from './dialect';

/** In the order that they apply: syntax, then the choice of a value, then changes to the value. */
const DIALECTS: [marks: string[], load: () => Promise<{ dialect: Dialect }>][] = [
  [['value'], () => import('./style-dictionary')],
  [[VALUE_BY_MODE], () => import('./value-modes')],
  [['com.figma.aliasData'], () => import('./figma')],
  [['mode'], () => import('./extension-modes')],
  [['org.primer.overrides', 'alpha'], () => import('./primer')],
  [['studio.tokens', 'type other'], () => import('./tokens-studio/tokens')],
];

/** Loads and applies only the dialects whose marks stand in the files that have been opened. */
export async function applyDialects(start: Plan, reading: Reading): Promise<Plan> {
  let plan = start;
  for (const [marks, load] of DIALECTS)
    if (marks.some(reading.hasMark)) plan = (await load()).dialect(plan, reading);
  return plan;
}
