import type { Audit, Grade } from '@huewright/design';
import type { Place } from '@huewright/picture';
import type { Axis, PaletteType } from '@huewright/tokens';

export type CheckStatus = 'passed' | 'failed' | 'skipped';

/** One contrast pair in one mode. */
export interface PairResult {
  status: CheckStatus;
  mode: string;
  foreground: string;
  background: string;
  required: number;
  /** The WCAG level of a standard pair, such as `AA Large`. */
  level?: string;
  /** Why it could not be measured. */
  reason?: string;
  ratio?: number;
  /** Each WCAG level that the ratio reaches. */
  passedLevels?: string[];
  /** As measured: hex, with alpha blended over what lies behind. */
  colours?: { foreground: string; background: string };
  /** The nearest foreground of the same hue that passes. */
  suggestion?: string;
}

/** One chart palette in one mode. */
export interface ChartResult {
  status: CheckStatus;
  mode: string;
  slug: string;
  /** Why it was skipped. */
  reason?: string;
  audit?: Audit;
  /** Where a file gives no type, and colours that fail as series look like this kind of ramp. */
  looksLike?: PaletteType;
  /** For a palette that was found in a picture. */
  picture?: {
    width: number;
    height: number;
    /** For each of the audit's colours, a pixel that has it, from the top left. */
    places: Place[];
    /** The picture is transparent and no background was given, so white was taken. */
    assumedPage?: boolean;
    /** An SVG with other colours for light and dark pages, of which one set was measured. */
    followsScheme?: boolean;
  };
}

/** The checks of one input, and how many ended each way. */
export interface CheckReport extends Record<CheckStatus, number> {
  /**
   * The lowest grade of its charts, or `poor` if a pair fails. Absent where nothing was measured, or
   * where a chart was skipped and nothing else is `poor`.
   */
  grade?: Grade;
  name: string;
  file?: string;
  /** Where the set's modes are combinations, such as of brand and theme. */
  axes?: Axis[];
  /** The input is a picture of a chart, which has no pairs. */
  picture?: boolean;
  pairs: PairResult[];
  charts: ChartResult[];
}
