import type { Scene } from '../scan/scene';
import { isSolid } from '../scan/shapes';
import type { Ink } from './inks';
import type { Key } from './keys';

/** With more blocks than this it is a heat map, whose cells show the ramp well enough. */
const MOST_BLOCKS = 300;

/** The inks of a classed colour bar, in order: a narrow row of equal blocks, each of a new colour. */
export function findClassBar(inks: Ink[], { raster: { unit, isNoisy } }: Scene): Ink[] | undefined {
  const blocks = inks
    .flatMap((ink) => ink.patches.map((box) => ({ box, ink })))
    .filter(
      ({ box }) => isSolid(box) && box.area > 20 && Math.min(box.width, box.height) < 32 * unit,
    )
    .filter(({ box }) => Math.max(box.width, box.height) > 1.4 * Math.min(box.width, box.height));
  if (blocks.length > MOST_BLOCKS) return;
  const follows = ({ box: a }: Key, { box: b }: Key): boolean => {
    const isDown = a.height > a.width;
    const [aside, space] = isDown
      ? [b.left - a.left, b.top - a.top - a.height]
      : [b.top - a.top, b.left - a.left - a.width];
    const misfit = Math.max(
      Math.abs(aside),
      Math.abs(a.width - b.width),
      Math.abs(a.height - b.height),
    );
    return misfit <= (isNoisy ? 5 : 2) + unit && space >= 0 && space <= (isNoisy ? 12 : 8) * unit;
  };
  const rows = blocks
    .filter((block) => !blocks.some((before) => follows(before, block)))
    .map((first) => {
      const row = [first];
      for (const block of row)
        row.push(...blocks.filter((next) => follows(block, next)).slice(0, 1));
      return row.map(({ ink }) => ink);
    });
  return rows
    .filter((row) => row.length >= 4 && new Set(row).size === row.length)
    .sort((a, b) => b.length - a.length)[0];
}
