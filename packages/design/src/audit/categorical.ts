import { adjustForContrast, contrastRatio, distance } from '@huewright/colour';
import { closestPairs, type Pair } from '../measures/separation';
import type { Targets } from '../measures/targets';
import { leastDistance, viewsOf } from '../measures/views';
import { figure, under } from './describe';
import { nearestColour, type Candidate } from './nearest-colour';
import type { Fault, Finding } from './types';

/** Pairs grow as the square of the colours, and no one mends more than this in one go. */
const MOST_PAIRS = 50;
/** How much further a contrast fix may go to avoid making a clash. */
const DETOUR = 3;

export function auditCategorical(colours: string[], targets: Targets, page: string): Finding[] {
  const views = colours.map((colour) => viewsOf(colour));
  const contrasts = colours.map((colour) => contrastRatio(colour, page));
  const isVisible = (hex: string): boolean => contrastRatio(hex, page) >= targets.contrast;
  const isApart = (candidate: Pick<Candidate, 'views'>, index: number): boolean =>
    leastDistance(candidate.views, views[index]!) >= targets.separation;

  /** Accepts a replacement that leaves passing whatever passes now, so that fixes come to an end. */
  function breaksNothing(index: number): (candidate: Candidate) => boolean {
    const apart = [...colours.keys()].filter((other) => isApart({ views: views[index]! }, other));
    return (candidate) =>
      apart.every((other) => isApart(candidate, other)) &&
      (contrasts[index]! < targets.contrast || isVisible(candidate.hex));
  }

  function separate([first, second]: Pair['indices']): string[] | undefined {
    const move = (
      index: number,
      from: number,
    ): { index: number; hex: string; distance: number }[] => {
      const harmless = breaksNothing(index);
      const found = nearestColour(views[index]!, (c) => isApart(c, from) && harmless(c));
      return found ? [{ index, ...found }] : [];
    };
    const [best] = [...move(second, first), ...move(first, second)].sort(
      (a, b) => a.distance - b.distance,
    );
    return best && colours.with(best.index, best.hex);
  }

  function makeVisible(index: number): string[] | undefined {
    const sameHue = adjustForContrast(colours[index]!, page, targets.contrast);
    if (!sameHue) return;
    const harmless = breaksNothing(index);
    if (harmless({ hex: sameHue, views: viewsOf(sameHue) })) return colours.with(index, sameHue);
    const other = nearestColour(views[index]!, (c) => isVisible(c.hex) && harmless(c));
    const reach = distance(colours[index]!, sameHue) + DETOUR;
    return colours.with(index, other && other.distance <= reach ? other.hex : sameHue);
  }

  const clash = ({ indices, distance, vision }: Pair): Fault => ({
    value: distance,
    indices,
    vision,
    message: `${indices.map((i) => colours[i]).join(' and ')} are ${figure('separation', distance)} apart ${under(vision)}, and need ${targets.separation}.`,
    mend: () => separate(indices),
  });
  const faint = (index: number): Fault => ({
    value: contrasts[index]!,
    indices: [index],
    message: `${colours[index]} has ${figure('contrast', contrasts[index]!)} on ${page}, and needs ${targets.contrast}:1.`,
    mend: () => makeVisible(index),
  });

  const pairs = closestPairs(views, MOST_PAIRS);
  const contrast: Finding = {
    measure: 'contrast',
    value: contrasts.reduce((a, b) => Math.min(a, b)),
    target: targets.contrast,
    faults: [...colours.keys()].filter((i) => contrasts[i]! < targets.contrast).map(faint),
  };
  if (!pairs[0]) return [contrast];
  const faults = pairs.filter(({ distance }) => distance < targets.separation).map(clash);
  return [
    contrast,
    { measure: 'separation', value: pairs[0].distance, target: targets.separation, faults },
  ];
}
