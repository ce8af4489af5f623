import type { ModeName } from '@huewright/tokens';

export type Span = [least: number, most: number];

/** The colour to stay near, and where in OKLCH a colour still looks like its name. */
export interface Window {
  home: string;
  l: Span;
  c: Span;
  h: Span;
}

/** A set of colours to find, each with 3:1 on the page. */
export interface Problem {
  mode: ModeName;
  windows: Record<string, Window>;
  /** Hex by name, for colours that groups may name but that do not move. */
  fixed?: Record<string, string>;
  /** The furthest that a colour may go from its home, in CIEDE2000. */
  reach?: number;
  /** Colours that must all be this far apart in every view. */
  groups: [separation: number, names: string[]][];
  /** Colours that must get darker in this order in every view. */
  darkening?: string[][];
}
