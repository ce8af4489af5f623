import type { SeriesStyle } from '@huewright/tokens';
import type { ScaleOrdinal } from 'd3-scale';
import type { AnyColourScale, MarginScale } from '../describe/describe-scale';
import { checkOptions, choose } from '../options';

export interface LabelOptions<Value = number> {
  /**
   * Spells a tick's value or a category's key: a function, or a d3-format string such as `$,.0f`.
   * A string gains digits where it would otherwise misstate a value.
   */
  format?: ((value: Value) => string) | string;
  /** The language of numbers and dates, such as `de` or `en-IN`. The default is the scale's, or `en`. */
  locale?: string;
}

/** One side of a bivariate legend. */
export interface LegendAxis {
  title?: string;
  format?: LabelOptions['format'];
  /** A name for each of its classes, from the lowest. */
  labels?: readonly string[];
}

export type SwatchKind = 'pattern' | 'dash' | 'symbol';

export interface LegendOptions<Value = number> extends LabelOptions<Value> {
  /** Shown above the legend, and read out first by screen readers. */
  title?: string;
  /** In pixels. The default is 320, or 160 for a vertical legend. */
  width?: number;
  /** Roughly how many ticks a continuous scale gets, or their values. Any with no room are dropped. */
  ticks?: number | readonly (number | Date)[];
  /** A name for each class, from the lowest, in place of the numbers. Or one for each key. */
  labels?: readonly string[];
  /** The default is `horizontal`. */
  orientation?: 'horizontal' | 'vertical';
  /** The length of a vertical bar, in pixels. The default is 160, or 24 for each class. */
  length?: number;
  /** The side that titles and swatches start from. The default follows the locale or the text. */
  direction?: 'ltr' | 'rtl';
  /** Whether to show the key for missing values. The default is to show it if data was missing. */
  noData?: boolean;
  /** The default is "No data". */
  noDataLabel?: string;
  /** What a screen reader says, in place of the English summary. */
  alt?: string;
  /** From `getSeriesStyles`: one for each key of a categorical scale. */
  styles?: readonly SeriesStyle[];
  /** Which parts of the styles to draw. The default is all three. */
  swatch?: SwatchKind | readonly SwatchKind[];
  /** For a bivariate scale: its first variable, along the bottom. */
  x?: LegendAxis;
  /** For a bivariate scale: its second variable, up the side. */
  y?: LegendAxis;
}

export type AnyLegendOptions = LegendOptions<never>;

const NAMES: (keyof LegendOptions)[] = [
  'title',
  'width',
  'ticks',
  'labels',
  'format',
  'locale',
  'orientation',
  'length',
  'direction',
  'noData',
  'noDataLabel',
  'alt',
  'styles',
  'swatch',
  'x',
  'y',
];

function checkPixels(name: string, pixels: number | undefined): void {
  if (pixels !== undefined && !(Number.isFinite(pixels) && pixels > 0))
    throw new RangeError(`The ${name} must be a number of pixels above 0; got ${pixels}.`);
}

function checkTicks(ticks: LegendOptions['ticks']): void {
  const isValid = Array.isArray(ticks)
    ? ticks.every((tick) => tick !== null && Number.isFinite(Number(tick)))
    : ticks == null || (typeof ticks === 'number' && ticks >= 0);
  if (!isValid)
    throw new RangeError(`The ticks must be a count, or a list of numbers or dates; got ${ticks}.`);
}

function checkLocale(locale: string | undefined): void {
  try {
    if (locale !== undefined) new Intl.Locale(locale);
  } catch {
    throw new RangeError(`The locale must be a language tag such as "de-CH"; got "${locale}".`);
  }
}

export function checkLegendOptions(options: AnyLegendOptions): void {
  checkOptions(options, NAMES);
  checkPixels('width', options.width);
  checkPixels('length', options.length);
  checkTicks(options.ticks);
  checkLocale(options.locale);
  choose('orientation', { horizontal: 0, vertical: 0 }, options.orientation ?? 'horizontal');
  choose('direction', { ltr: 0, rtl: 0 }, options.direction ?? 'ltr');
  if (typeof (options.noData ?? false) !== 'boolean')
    throw new TypeError('"noData" must be true or false. Give the words as "noDataLabel".');
}

/** A scale of numbers or dates. */
type QuantityScale = AnyColourScale &
  ({ ticks: unknown } | { interpolator: unknown } | { invertExtent: unknown } | { x: unknown });

/** Gives `format` the type of the scale's values. For dates, say so: `(date: Date) => …`. */
export interface LegendFunction {
  (scale: QuantityScale | MarginScale, options?: LegendOptions): string;
  <Key extends { toString(): string }>(
    scale: ScaleOrdinal<Key, string>,
    options?: LegendOptions<Key>,
  ): string;
  <Value = number>(scale: AnyColourScale, options?: LegendOptions<Value>): string;
}
