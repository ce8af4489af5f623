import type { Vision } from '@huewright/colour';
import { worstPair, type Audit, type Pair } from '@huewright/design';

/** Two colours that are closer than the target, under one vision. */
export interface Confusion extends Omit<Pair, 'indices'> {
  colours: string[];
  /** Such as "Green and Red". A colour with no name goes by its hex. */
  label: string;
}

/** Every such pair of a categorical palette, the closest first. The palette's order plays no part. */
export function findConfusions(audit: Audit, names: string[], vision: Vision): Confusion[] {
  const check = audit.checks.find(({ measure }) => measure === 'separation');
  if (!check || check.passed) return [];
  const series = audit.colours
    .map((colour, i) => ({ colour, name: names[i] || colour }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en') || a.colour.localeCompare(b.colour, 'en'));
  return series
    .flatMap((one, i) =>
      series.slice(i + 1).flatMap((other) => {
        const colours = [one.colour, other.colour];
        const { distance, model } = worstPair(colours, [vision])!;
        const label = `${one.name} and ${other.name}`;
        return distance < check.target ? { colours, label, distance, vision, model } : [];
      }),
    )
    .sort((a, b) => a.distance - b.distance);
}

/** Rounded down, so that a pair that misses its target never seems to meet it. */
export const printDistance = (distance: number): string =>
  (Math.floor(distance * 10) / 10).toFixed(1);
