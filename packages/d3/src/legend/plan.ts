import type { AnyColourScale } from '../describe/describe-scale';
import type { ScaleDescription } from '../describe/description';
import { describeForDrawing } from './describe-for-drawing';
import { isRightToLeftLocale, readsRightToLeft } from './direction';
import type { Frame } from './draw/markup';
import { noDataEntries, type Entry } from './entries';
import { checkLegendOptions, type AnyLegendOptions } from './options';
import { summarise } from './summary';

/** What the SVG and the HTML form of a legend both start from. */
export interface Plan {
  description: ScaleDescription;
  options: AnyLegendOptions;
  frame: Frame;
  isVertical: boolean;
  title: string;
  noData: Entry[];
  /** The whole legend in words. */
  alt: string;
}

function checkFit({ kind }: ScaleDescription, { styles, swatch, x, y }: AnyLegendOptions): void {
  if (kind !== 'categorical' && (styles ?? swatch))
    throw new RangeError(`"styles" and "swatch" are for a categorical scale; this one is ${kind}.`);
  if (kind !== 'bivariate' && (x ?? y))
    throw new RangeError(`"x" and "y" are for a bivariate scale; this one is ${kind}.`);
}

export function planLegend(scale: AnyColourScale, options: AnyLegendOptions): Plan {
  checkLegendOptions(options);
  if (typeof scale !== 'function' || !('range' in scale))
    throw new TypeError('A legend needs a d3 colour scale: continuous, stepped or categorical.');
  const description = describeForDrawing(scale);
  checkFit(description, options);

  const { direction, locale = 'en' } = options;
  const title = String(options.title ?? '');
  const isVertical = options.orientation === 'vertical';
  const noData = noDataEntries(description, options);
  const summary = summarise(description, options);
  const words = [title, description.kind === 'categorical' ? summary : '', options.noDataLabel];
  const seemsRightToLeft = isRightToLeftLocale(locale) || readsRightToLeft(words.join(''));
  const frame = {
    width: options.width ?? (isVertical ? 160 : 320),
    isRightToLeft: direction ? direction === 'rtl' : seemsRightToLeft,
  };
  const said = [summary, ...noData.map(({ label }) => label)].join('; ');
  const alt = String(options.alt ?? `${title || 'Legend'}: ${said}`);
  return { description, options, frame, isVertical, title, noData, alt };
}
