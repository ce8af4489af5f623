import type { Report } from '@huewright/diagnostics';
import type { Token } from '@huewright/tokens';
import { listSome } from '../../../sets/list-some';
import type { StylesheetTheme } from '../../tailwind/stylesheet';
import type { Modes } from '../modes/find-modes';
import type { Declared, Stylesheet } from '../stylesheet/stylesheet';
import type { Selection } from '../tokens/choose';

/** All that was made of a stylesheet, for finding what was lost on the way. */
export interface Findings extends Modes, Selection {
  sheet: Stylesheet;
  theme: StylesheetTheme;
  tokens: Token[];
  /** The variables that the tokens are made from. */
  used: Set<string>;
  report: Report;
  /** Reports a warning, at a declaration if there is one. */
  warn(code: string, message: string, at?: Declared): void;
}

const LONGEST_LABEL = 120;

export const cite = (label: string): string =>
  label.length > LONGEST_LABEL ? `"${label.slice(0, LONGEST_LABEL)}…"` : `"${label}"`;

export const listVariables = (names: string[]): string =>
  listSome([...new Set(names)].map((name) => `--${name}`));
