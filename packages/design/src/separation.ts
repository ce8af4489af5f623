import { labDistance } from '@huewright/colour';
import type { ColourInput, Vision } from '@huewright/colour';
import { leastDistance, MEASURED_VISIONS, viewsOf, type Views } from './views';

/** Two colours of a palette, and how close they come under the vision that is worst for them. */
export interface Pair {
  indices: [number, number];
  distance: number;
  vision: Vision;
}

export function pairOf(views: Views[], i: number, j: number, visions = MEASURED_VISIONS): Pair {
  const distances = visions.map((_, v) => labDistance(views[i]![v]!, views[j]![v]!));
  const distance = Math.min(...distances);
  return { indices: [i, j], distance, vision: visions[distances.indexOf(distance)]! };
}

/** The `count` closest pairs, the closest first. */
export function closestPairs(views: Views[], count: number, visions = MEASURED_VISIONS): Pair[] {
  const pairs: Pair[] = [];
  for (let i = 0; i < views.length; i++)
    for (let j = i + 1; j < views.length; j++) {
      if (leastDistance(views[i]!, views[j]!) >= (pairs[count - 1]?.distance ?? Infinity)) continue;
      pairs.push(pairOf(views, i, j, visions));
      pairs.sort((a, b) => a.distance - b.distance).splice(count);
    }
  return pairs;
}

/** The two colours that are hardest to tell apart, or nothing for fewer than two. */
export function worstPair(
  colours: readonly ColourInput[],
  visions = MEASURED_VISIONS,
): Pair | undefined {
  const views = colours.map((colour) => viewsOf(colour, visions));
  return closestPairs(views, 1, visions)[0];
}

/** The least CIEDE2000 distance between any two colours under any of the visions. */
export const separation = (colours: readonly ColourInput[], visions = MEASURED_VISIONS): number =>
  worstPair(colours, visions)?.distance ?? Infinity;

/** The indices of the colours that stand `least` apart from every one kept before them. */
export function distinctColours(
  colours: readonly string[],
  vision: Vision,
  least: number,
): number[] {
  const views = colours.map((colour) => viewsOf(colour, [vision]));
  const kept: number[] = [];
  views.forEach((view, i) => {
    if (kept.every((j) => leastDistance(view, views[j]!) >= least)) kept.push(i);
  });
  return kept;
}
