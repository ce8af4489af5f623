import type { Report } from '@huewright/diagnostics';
import { listSome } from '../../../sets/list-some';
import type { StylesheetTheme } from '../../tailwind/stylesheet';
import type { Modes } from '../modes/find-modes';
import type { Block, Stylesheet } from '../stylesheet/stylesheet';
import type { Selection } from '../tokens/choose';

/** All that was made of a stylesheet, for finding what was lost on the way. */
export interface Findings extends Modes, Selection {
  sheet: Stylesheet;
  theme: StylesheetTheme;
  blocks: Block[];
  /** The variables that the tokens are made from. */
  used: Set<string>;
  report: Report;
}

export const listVariables = (names: string[]): string =>
  listSome([...new Set(names)].map((name) => `--${name}`));
