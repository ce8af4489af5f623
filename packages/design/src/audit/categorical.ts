import { contrastRatio } from '@huewright/colour';
import { at } from '../lists';
import { closestPairs, pairOf, type Pair } from '../measures/separation';
import { viewsOf, type Views } from '../measures/views';
import { PAGE_DISTANCE } from '../measures/visibility';
import { figure, under } from './describe';
import { createSeriesFixes, type SeriesFixes } from './mend-series';
import type { Brief, Fault, Finding } from './types';

/** Pairs grow as the square of the colours, and no one mends more than this in one go. */
const MOST_PAIRS = 50;

function findPageDistance(
  colours: string[],
  views: Views[],
  page: string,
  fixes: SeriesFixes,
): Finding {
  const pageViews = viewsOf(page);
  const gaps = views.map((own) => pairOf([own, pageViews], 0, 1));
  const faults = gaps.map(({ distance, vision }, index): Fault => ({
    value: distance,
    indices: [index],
    vision,
    message: `${colours[index]} is ${figure('pageDistance', distance)} from ${page} ${under(vision)}, and needs ${PAGE_DISTANCE}.`,
    mend: () => fixes.liftOffPage(index),
  }));
  return {
    measure: 'pageDistance',
    value: Math.min(...gaps.map(({ distance }) => distance)),
    target: PAGE_DISTANCE,
    faults: faults.filter(({ value }) => value < PAGE_DISTANCE),
  };
}

export function auditCategorical(colours: string[], brief: Brief): Finding[] {
  const { targets, page, marks, fills = [] } = brief;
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

  const needContrast = [...colours.keys()].filter((i) => !fills.includes(i));
  const contrast: Finding = {
    measure: 'contrast',
    value: needContrast.reduce((least, i) => Math.min(least, at(contrasts, i)), Infinity),
    target: targets.contrast,
    faults: needContrast.filter((i) => at(contrasts, i) < targets.contrast).map(faint),
  };
  const onPage = [
    ...(marks !== 'fills' || targets.contrast > 1 ? [contrast] : []),
    ...(marks === 'fills' || fills.length > 0
      ? [findPageDistance(colours, views, page, fixes)]
      : []),
  ];
  const pairs = closestPairs(views, MOST_PAIRS);
  if (!pairs[0]) return onPage;
  const faults = pairs.filter(({ distance }) => distance < targets.separation).map(clash);
  return [
    ...onPage,
    { measure: 'separation', value: pairs[0].distance, target: targets.separation, faults },
  ];
}
