import type { Audit, Grade } from '@huewright/design';
import type { Place } from '@huewright/picture';
import type { Axis, PaletteType } from '@huewright/tokens';
import type { Findings } from '../../run/findings';
import type { ChartOptions } from './chart-options';

export type CheckStatus = 'passed' | 'failed' | 'skipped';

/** What a failed pair or palette also says. Its place is that of the token at fault, in that mode. */
export interface FailureDetails {
  file?: string;
  line?: number;
  column?: number;
  /** What the baseline makes of it. A `known` failure does not fail the check. */
  baseline?: 'known' | 'new' | 'worse';
}

/** One contrast pair in one mode. */
export interface PairResult extends FailureDetails {
  status: CheckStatus;
  mode: string;
  foreground: string;
  background: string;
  required: number;
  /** The WCAG level of a standard pair, such as `AA Large`. */
  level?: string;
  /** Nobody listed it: its names, or the rule for the body, say that it is a pair. */
  inferred?: boolean;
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
  /** Why it could not be measured. */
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
  charts: (ChartResult & FailureDetails)[];
  /** How many of each were measured, and how many of the input's colours were in no such pair or palette. */
  coverage: { modes: number; pairs: number; palettes: number; colours: number; uncovered: number };
  /** By mode, where a result rests on a page colour that nothing gave. */
  assumedPages?: Record<string, string>;
}

export interface CheckOptions extends ChartOptions {
  /** Adds the AAA pairs. */
  strict?: boolean;
  /** In place of the config's. */
  ci?: boolean;
  /** In place of the config's. */
  baseline?: string;
  /** Writes the present failures to the baseline, so that they pass. */
  updateBaseline?: boolean;
}

export interface CheckResult extends Findings {
  /** The lowest grade of the reports. Absent after an error, or where one has none and none is `poor`. */
  grade?: Grade;
  /** One for each input that could be read. */
  reports: CheckReport[];
}
