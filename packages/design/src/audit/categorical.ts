import { contrastRatio } from '@huewright/colour';
import { at } from '../lists';
import { closestPairs, type Pair } from '../measures/separation';
import { viewsOf } from '../measures/views';
import { figure, under } from './describe';
import { createSeriesFixes } from './mend-series';
import type { Brief, Fault, Finding } from './types';

/** Pairs grow as the square of the colours, and no one mends more than this in one go. */
const MOST_PAIRS = 50;

export function auditCategorical(colours: string[], brief: Brief): Finding[] {
  const { targets, page } = brief;
  const views = colours.map((colour) => viewsOf(colour));
  const contrasts = colours.map((colour) => contrastRatio(colour, page));
  const fixes = createSeriesFixes(colours, views, brief);

  const clash = ({ indices, distance, vision }: Pair): Fault => ({
    value: distance,
    indices,
    vision,
    message: `${indices.map((i) => colours[i]).join(' and ')} are ${figure('separation', distance)} apart ${under(vision)}, and need ${targets.separation}.`,
    mend: () => fixes.separate(indices),
  });
  const faint = (index: number): Fault => ({
    value: at(contrasts, index),
    indices: [index],
    message: `${colours[index]} has ${figure('contrast', at(contrasts, index))} on ${page}, and needs ${targets.contrast}:1.`,
    mend: () => fixes.makeVisible(index),
  });

  const contrast: Finding = {
    measure: 'contrast',
    value: contrasts.reduce((a, b) => Math.min(a, b)),
    target: targets.contrast,
    faults: [...colours.keys()].filter((i) => at(contrasts, i) < targets.contrast).map(faint),
  };
  const pairs = closestPairs(views, MOST_PAIRS);
  if (!pairs[0]) return [contrast];
  const faults = pairs.filter(({ distance }) => distance < targets.separation).map(clash);
  return [
    contrast,
    { measure: 'separation', value: pairs[0].distance, target: targets.separation, faults },
  ];
}
