import type { AnyColourScale } from '../describe/describe-scale';
import { drawBody } from './draw/body';
import { toImage } from './draw/image';
import { stack } from './draw/markup';
import { drawTitle } from './draw/text';
import type { LegendFunction } from './legend-function';
import type { AnyLegendOptions } from './options';
import { planLegend } from './plan';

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
export const legend: LegendFunction = (scale: AnyColourScale, options: AnyLegendOptions = {}) => {
  const plan = planLegend(scale, options);
  const drawing = stack([drawTitle(plan.title, plan.frame), drawBody(plan)], TITLE_GAP);
  return toImage(drawing, plan.frame.width, plan.alt);
};
