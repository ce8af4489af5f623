import type { ScaleDiverging, ScaleOrdinal, ScaleSequential } from 'd3-scale';
import type { Ticks } from '../continuous';
import { checkOptions } from '../options';
import type { SteppedScale } from '../stepped';
import { drawBar, type Bar } from './bar';
import { element, escape, FONT_SIZE, type Drawing } from './svg';
import { drawSwatches } from './swatches';
import { chooseTicks } from './ticks';

type ContinuousScale = ScaleSequential<string> | ScaleDiverging<string>;

export interface LegendOptions<Value = number> {
  /** Shown above the legend, and read out first by screen readers. */
  title?: string;
  /** In pixels. The default is 320. */
  width?: number;
  /** Roughly how many ticks a continuous scale gets, or the values to put them at. */
  ticks?: number | readonly number[];
  /** Spells a tick's value or a category's key. */
  format?: (value: Value) => string;
}

const SLICES = 80;
const TITLE_HEIGHT = 20;

// Three digits, but never fewer than the whole part has.
const roughly = (value: number): string =>
  String(Math.abs(value) >= 100 ? Math.round(value) : +value.toPrecision(3));

function continuousBar(
  scale: ContinuousScale & Ticks,
  ticks: number | readonly number[],
  format?: LegendOptions['format'],
): Bar {
  const position = (scale.copy() as ScaleSequential<string>).interpolator((t) => t);
  return {
    colours: Array.from({ length: SLICES }, (_, i) => scale.interpolator()(i / (SLICES - 1))),
    ticks: chooseTicks(scale, ticks).map(({ value, label }) => ({
      at: position(value),
      label: label && (format?.(value) ?? label),
    })),
    description: `colours from ${scale
      .domain()
      .map((value) => (format ?? roughly)(value))
      .join(' to ')}`,
  };
}

function steppedBar(scale: SteppedScale, format?: LegendOptions['format']): Bar {
  const colours = scale.range();
  let breaks: number[] = scale.domain();
  if ('quantiles' in scale) breaks = scale.quantiles();
  else if ('thresholds' in scale) breaks = scale.thresholds();
  const roughLabels = breaks.map(roughly);
  const exact = new Set(roughLabels).size < new Set(breaks).size;
  const labels = breaks.map(
    (value, i) => format?.(value) ?? (exact ? String(+value.toPrecision(12)) : roughLabels[i]!),
  );
  return {
    colours,
    ticks: labels.map((label, i) => ({ at: (i + 1) / colours.length, label })),
    description: `${colours.length} colours, changing at ${labels.join(', ')}`,
  };
}

type AnyScale = ContinuousScale | SteppedScale | ScaleOrdinal<string, string>;

function draw(scale: AnyScale, width: number, { ticks, format }: LegendOptions<never>): Drawing {
  if (format !== undefined && typeof format !== 'function')
    throw new TypeError(`The format must be a function, such as d3.format("${format}").`);
  const spell = format && ((value: unknown): string => String(format(value as never)));
  if (typeof scale !== 'function' || !('domain' in scale))
    throw new TypeError('A legend needs a d3 colour scale: continuous, stepped or categorical.');
  if ('interpolator' in scale)
    return drawBar(
      continuousBar(scale as ContinuousScale & Ticks, ticks ?? width / 64, spell),
      width,
    );
  if ('invertExtent' in scale) return drawBar(steppedBar(scale, spell), width);
  const entries = scale
    .domain()
    .map((key) => ({ label: (spell ?? String)(key), colour: scale(key) }));
  return drawSwatches(entries, width);
}

/** An SVG legend with a text alternative. Its labels take the page's font and text colour. */
export function legend(scale: ContinuousScale | SteppedScale, options?: LegendOptions): string;
export function legend<Key extends { toString(): string }>(
  scale: ScaleOrdinal<Key, string>,
  options?: LegendOptions<Key>,
): string;
export function legend(scale: AnyScale, options: LegendOptions<never> = {}): string {
  checkOptions(options, ['title', 'width', 'ticks', 'format']);
  const { width = 320 } = options;
  const title = String(options.title ?? '');
  if (!(Number.isFinite(width) && width > 0))
    throw new RangeError(`The width must be a number of pixels above 0; got ${width}.`);
  const { marks, description, height } = draw(scale, width, options);
  const top = title ? TITLE_HEIGHT : 0;
  const summary = `${title || 'Legend'}: ${description}`;
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      role: 'img',
      'aria-label': summary,
      width,
      height: top + height,
      viewBox: `0 0 ${width} ${top + height}`,
      'font-size': FONT_SIZE,
      fill: 'currentColor',
      style: 'max-width:100%;height:auto;overflow:visible',
    },
    element('title', {}, escape(summary)) +
      (title ? element('text', { y: FONT_SIZE, 'font-weight': 600 }, escape(title)) : '') +
      element('g', { transform: `translate(0 ${top})` }, marks.join('')),
  );
}
