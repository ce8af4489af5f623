// A search changes one colour at a time, and the others keep their views.
import { cam16Distance, toHex, toRgb, type Lab65, type Rgb } from '@huewright/colour';
import { leastDistance, viewsOf } from '@huewright/design';
import { meetTargets, seededRandom, sum, type Random } from '../meet-targets';
import { MARGIN } from '../sets/problem';

const known = new WeakMap<Rgb, Lab65[]>();

function viewsOnce(colour: Rgb): Lab65[] {
  const views = known.get(colour) ?? viewsOf(colour);
  known.set(colour, views);
  return views;
}

/** By how much the pairs of a list fall short of a separation, added up. */
export function crowding(colours: Rgb[], separation: number): number {
  const wanted = separation + MARGIN;
  const views = colours.map(viewsOnce);
  let missed = 0;
  for (const [index, one] of views.entries())
    for (const other of views.slice(0, index)) missed += wanted - leastDistance(one, other, wanted);
  return missed;
}

const MOVES_FOR_EACH_COLOUR = 250;
const LONGEST_STEP = 4;

interface Stop {
  colour: Rgb;
  drift: number;
}

/** Hex can hold only whole bytes, so each channel moves by whole bytes. */
function stepFrom({ r, g, b }: Rgb, random: Random): Rgb {
  const step = (channel: number): number => {
    const byte = Math.round(255 * channel + LONGEST_STEP * (2 * random() - 1));
    return Math.max(0, Math.min(255, byte)) / 255;
  };
  return { mode: 'rgb', r: step(r), g: step(g), b: step(b) };
}

/**
 * Moves drawn colours as little as it can, until `shortfall` is 0. Drift is squared, which spreads
 * a change over neighbours and so keeps the drawing smooth.
 */
export function refine(
  name: string,
  drawn: string[],
  shortfall: (colours: Rgb[]) => number,
  seed: number,
): string[] {
  const homes = drawn.map((hex) => toRgb(hex));
  if (shortfall(homes) === 0) return drawn;

  const stops = meetTargets<Stop>(
    {
      start: homes.map((colour) => ({ colour, drift: 0 })),
      nudge(stop, index, random) {
        const colour = stepFrom(stop.colour, random);
        // CIEDE2000 makes light of chroma, and would let one stop turn garish.
        return { colour, drift: cam16Distance(colour, homes[index] as Rgb) ** 2 };
      },
      score: (all) => ({
        drift: sum(all.map(({ drift }) => drift)),
        missed: shortfall(all.map(({ colour }) => colour)),
      }),
    },
    { moves: MOVES_FOR_EACH_COLOUR * drawn.length, heat: 1 },
    seededRandom(seed),
  );
  const colours = stops.map(({ colour }) => colour);
  const missed = shortfall(colours);
  if (missed > 0)
    throw new Error(`The ${name} palette misses its targets by ${missed.toFixed(2)}. Redraw it.`);
  return colours.map((colour) => toHex(colour));
}

/** By how much a value falls under the least that it may be. */
export const under = (least: number, value: number): number => Math.max(0, least - value);
