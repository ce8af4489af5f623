// A legend is planned once, from the scale, the room and the words, and then drawn as SVG or HTML.
import { escapeMarkup } from '@huewright/tokens';
import { describeScale, type AnyColourScale, type MarginScale } from '../describe/describe-scale';
import type {
  ClassedDescription,
  ContinuousDescription,
  MarginDescription,
  ScaleDescription,
} from '../describe/description';
import { allFit, horizontalBar, verticalBar, type Bar, type Strip } from './bar';
import { GRID, type GridPlan, type planGrid } from './grid';
import { describeBreaks, labelCategories, LETTERING, tickClasses } from './labels';
import { drawList, listEntries, noDataEntries, SWATCH_HEIGHT, type Entry } from './list';
import { element, stack, toImage, type Drawing, type Frame } from './markup';
import { checkLegendOptions, type AnyLegendOptions, type LegendFunction } from './options';
import { spell, spellingOf } from './spell';
import { drawTitle, isRightToLeftLocale, readsRightToLeft } from './text';
import { tickRamp } from './ticks';

type Description = ScaleDescription | MarginDescription;
type OneVariable = Exclude<ScaleDescription, { kind: 'bivariate' }>;

/**
 * As `describeScale`, but a ramp over one value, which has no length to draw, is one class.
 * @internal
 */
export function describeForDrawing(scale: AnyColourScale): ScaleDescription {
  const description = describeScale(scale);
  if (description.kind !== 'continuous' || new Set(description.domain).size > 1) return description;
  const [value] = description.domain;
  const classes = [{ from: value, to: value, zero: false }];
  return { ...description, kind: 'classed', classes, colours: description.colours.slice(0, 1) };
}

/** What the legend of one variable shows, in words, for someone who cannot see it. */
function summarise(description: OneVariable, options: AnyLegendOptions): string {
  if (description.kind === 'continuous') {
    const { domain, clipped } = description;
    const labels = spell([...new Set(domain)], spellingOf(description, options));
    const range = labels.join(' to ').replaceAll('−', '-');
    return `colours from ${range}${clipped.includes(true) ? ', with some values beyond' : ''}`;
  }
  if (description.kind === 'categorical') return labelCategories(description, options).join(', ');
  const count = description.colours.length;
  return `${count === 1 ? 'one colour' : `${count} colours`}, ${describeBreaks(description, options)}`;
}

interface Plan {
  subject: OneVariable | GridPlan;
  options: AnyLegendOptions;
  frame: Frame;
  isVertical: boolean;
  title: string;
  noData: Entry[];
  /** The whole legend in words. */
  alt: string;
}

function checkFit({ kind }: Description, options: AnyLegendOptions): void {
  const { styles, swatch, x, y, labels } = options;
  if ((kind === 'continuous' || kind === 'bivariate') && labels)
    throw new RangeError(`"labels" names one list of classes or keys; this scale is ${kind}.`);
  if (kind !== 'categorical' && (styles ?? swatch))
    throw new RangeError(`"styles" and "swatch" are for a categorical scale; this one is ${kind}.`);
  if (kind !== 'bivariate' && (x ?? y))
    throw new RangeError(`"x" and "y" are for a bivariate scale; this one is ${kind}.`);
}

function planLegend(scale: AnyColourScale | MarginScale, options: AnyLegendOptions): Plan {
  checkLegendOptions(options);
  const description = describeForDrawing(scale as AnyColourScale) as Description;
  checkFit(description, options);

  const { direction, locale = 'en' } = options;
  const title = String(options.title ?? '');
  const isVertical = options.orientation === 'vertical';
  const noData = noDataEntries(description, options);
  const subject =
    description.kind === 'bivariate' || description.kind === 'margin'
      ? (scale as unknown as { [GRID]: typeof planGrid })[GRID](description, options, LETTERING)
      : description;
  const summary = subject.kind === 'grid' ? subject.summary : summarise(subject, options);
  const words = [title, description.kind === 'categorical' ? summary : '', options.noDataLabel];
  const seemsRightToLeft = isRightToLeftLocale(locale) || readsRightToLeft(words.join(''));
  const frame = {
    width: options.width ?? (isVertical ? 160 : 320),
    isRightToLeft: direction ? direction === 'rtl' : seemsRightToLeft,
  };
  const said = [summary, ...noData.map(({ label }) => label)].join('; ');
  const alt = String(options.alt ?? `${title || 'Legend'}: ${said}`);
  return { subject, options, frame, isVertical, title, noData, alt };
}

const RAMP_LENGTH = 160;
const CLASS_LENGTH = 24;
const NO_DATA_GAP = 4;

function layBar(plan: Plan, strip: Strip, length: number, falls = false): Bar {
  const { frame, isVertical, options } = plan;
  return isVertical
    ? verticalBar(strip, frame, options.length ?? length, falls)
    : horizontalBar(strip, frame);
}

function drawRamp(description: ContinuousDescription, plan: Plan): Drawing {
  const { domain, clipped } = description;
  // Every other stop is fine enough for the eye, and keeps both ends and the middle.
  const colours = description.colours.filter((_, i, all) => i % 2 === 0 || i === all.length - 1);
  const falls = Number(domain[0]) > Number(domain.at(-1));
  const bar = layBar(plan, { colours, open: clipped }, RAMP_LENGTH, falls);
  return bar.draw(tickRamp(description, plan.options, bar));
}

/** Nothing, if a bar could not label every break. */
function drawClassBar(description: ClassedDescription, plan: Plan): Drawing | undefined {
  const { colours, clipped } = description;
  const ticks = tickClasses(description, plan.options);
  if (colours.length <= 2 && ticks.every(({ isBare }) => isBare)) return undefined;
  const bar = layBar(plan, { colours, open: clipped }, CLASS_LENGTH * colours.length);
  if (allFit(ticks, bar.reach)) return bar.draw(ticks);

  if (plan.options.labels) return undefined;
  const inTurns = ticks.map((tick, i) => ({ ...tick, isAbove: i % 2 === 1 }));
  return bar.hasTwoSides && allFit(inTurns, bar.reach) ? bar.draw(inTurns) : undefined;
}

/** All of a legend but its title. */
function drawBody(plan: Plan): Drawing {
  const { subject, options, frame, isVertical, noData } = plan;
  const withNoData = (drawing: Drawing): Drawing =>
    stack([drawing, drawList(noData, frame, isVertical)], NO_DATA_GAP);

  if (subject.kind === 'continuous') return withNoData(drawRamp(subject, plan));
  if (subject.kind === 'grid') return withNoData(subject.draw(frame));
  const bar = subject.kind === 'classed' ? drawClassBar(subject, plan) : undefined;
  if (bar) return withNoData(bar);
  const isOrdered = subject.kind === 'categorical' && subject.ordered;
  return drawList([...listEntries(subject, options), ...noData], frame, isVertical, isOrdered);
}

const TITLE_GAP = 4;

/**
 * The legend of a colour scale, ours or d3's, as SVG text with a text alternative. It needs no DOM,
 * and its labels take the page's font and text colour.
 *
 * @function
 * @example
 * ```ts
 * import { createContinuousScale, legend } from 'huewright/d3';
 *
 * const svg = legend(createContinuousScale('blue', 'light', [0, 200]), { title: 'Rain, mm' });
 * svg.match(/<title>([^<]*)/)?.[1]; // => 'Rain, mm: colours from 0 to 200'
 * ```
 */
export const legend: LegendFunction = (
  scale: AnyColourScale | MarginScale,
  options: AnyLegendOptions = {},
) => {
  const plan = planLegend(scale, options);
  const drawing = stack([drawTitle(plan.title, plan.frame), drawBody(plan)], TITLE_GAP);
  return toImage(drawing, plan.frame.width, plan.alt);
};

const STYLES = {
  legend:
    'display:flex;flex-direction:column;gap:4px;font-size:12px;line-height:16px;overflow-wrap:anywhere',
  list: 'display:flex;gap:4px 16px;margin:0;padding:0;list-style:none',
  item: 'display:flex;gap:6px;margin:0;min-width:0',
};

/** Keeps "−5" and "10 – 20" in order on a right-to-left page. */
const isolate = (text: string): string =>
  element('bdi', { dir: readsRightToLeft(text) ? 'rtl' : 'ltr' }, escapeMarkup(text));

/** Swatches are SVG, since browsers leave background colours out when they print. */
function writeItem({ swatch: { width, marks }, label }: Entry): string {
  const size = { width, height: SWATCH_HEIGHT };
  const swatch = element('svg', { ...size, 'aria-hidden': 'true', style: 'flex:none' }, marks);
  return element('li', { style: STYLES.item }, swatch + element('span', {}, isolate(label)));
}

function writeList(entries: Entry[], isVertical: boolean): string {
  if (entries.length === 0) return '';
  const style = `${STYLES.list};flex-flow:${isVertical ? 'column' : 'row wrap'}`;
  return element('ul', { role: 'list', style }, entries.map(writeItem).join(''));
}

function writeBody(plan: Plan): string {
  const { subject, options, frame, isVertical, noData, alt } = plan;
  if (subject.kind === 'categorical' || subject.kind === 'classed')
    return writeList([...listEntries(subject, options), ...noData], isVertical);
  const image = toImage(drawBody({ ...plan, noData: [] }), frame.width, alt);
  return image + writeList(noData, isVertical);
}

/**
 * A legend as HTML text, whose title and labels the browser wraps to the room that it has. Classes
 * and categories become a list; a continuous bar or a bivariate square stays SVG inside it.
 *
 * @function
 * @example
 * ```ts
 * import { createSteppedScale, htmlLegend } from 'huewright/d3';
 *
 * const html = htmlLegend(createSteppedScale('blue', 'light', [0, 90], { steps: 3 }));
 * html.match(/\d+ – \d+/)?.[0]; // => '30 – 60'
 * ```
 */
export const htmlLegend: LegendFunction = (
  scale: AnyColourScale | MarginScale,
  options: AnyLegendOptions = {},
) => {
  const plan = planLegend(scale, options);
  const { title, frame } = plan;
  const heading = title && element('div', { style: 'font-weight:600' }, isolate(title));
  const attributes = {
    class: 'hw-legend',
    role: 'group',
    'aria-label': options.alt ?? (title || 'Legend'),
    dir: frame.isRightToLeft ? 'rtl' : options.direction,
    style: STYLES.legend + (options.width ? `;max-width:${options.width}px` : ''),
  };
  return element('div', attributes, heading + writeBody(plan));
};
