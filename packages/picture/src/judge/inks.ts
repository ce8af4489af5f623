// Gathers patches and cores of one colour into an ink, and notes how that ink is used.
import { gap, luma, mix, noisyGap, type Rgb } from '../rgb';
import type { Way } from '../scan/borders';
import { isGround } from '../scan/page';
import { isBroad } from '../scan/patches';
import { pack } from '../scan/raster';
import { regionAt, type Region } from '../scan/regions';
import type { Scene } from '../scan/scene';
import type { Shape } from '../scan/shapes';
import { findCores, type Core } from '../scan/strokes';

/** A colour that may be a series. Amounts are in pixels. */
export interface Ink {
  colour: Rgb;
  inside: number;
  /** How far its colour may be from the one that was drawn. */
  slack: number;
  isGrey: boolean;
  patches: Region[];
  cores: Core[];
  /** How much of it there is outside text, in all and in each shape. */
  amount: number;
  shapes: Map<Shape, number>;
  inText: number;
  inFills: number;
  /** In thin marks that stand on the page or cross a fill, and so are no outlines. */
  inStrokes: number;
  /** How many shapes are of this ink and no other. */
  alone: number;
  /** How often its patches meet the page, and those of each other ink. */
  onPage: number;
  neighbours: Map<Ink, number>;
  /** How often it is just to the left of each other ink, or just above it. */
  before: Record<Way, Map<Ink, number>>;
}

/** More than any chart has. The rarest colours beyond this are blends. */
const MOST_INKS = 250;
export const EXACT = 3;
/** Noise evens out over a large patch, and not over a stroke. */
const NOISY = { patch: (area: number) => Math.min(20, 4 + 90 / Math.sqrt(area)), core: 22 };

const isStroke = ({ on, isRuled }: Core): boolean => on === 'page' || (on !== 'edge' && !isRuled);

function tally<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

function groupByColour(cores: Core[], mask: number): Core[][] {
  const groups = new Map<number, Core[]>();
  for (const core of cores) {
    const key = pack(core.colour) & mask;
    if (!groups.get(key)?.push(core)) groups.set(key, [core]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

function noteNeighbours(inks: Ink[], { borders, shapes }: Scene): void {
  const inkOf = new Map(inks.flatMap((ink) => ink.patches.map((patch) => [patch, ink] as const)));
  for (const [first, second, way] of borders.meetings) {
    const [one, other] = [inkOf.get(first), inkOf.get(second)];
    if (one && other && one !== other) {
      tally(one.neighbours, other);
      tally(other.neighbours, one);
      tally(one.before[way], other);
    }
    if (one && !other && !regionAt(shapes, second.inside)) one.onPage++;
    if (other && !one && !regionAt(shapes, first.inside)) other.onPage++;
  }
}

function noteLoneShapes(inks: Ink[]): void {
  const totals = new Map<Shape, number>();
  for (const { shapes } of inks) for (const [shape, amount] of shapes) tally(totals, shape, amount);
  for (const ink of inks)
    for (const [shape, amount] of ink.shapes)
      if (amount >= 0.8 * totals.get(shape)! && shape.area >= 9) ink.alone++;
}

/** The inks of a picture, with the most used first. */
export function findInks(scene: Scene): Ink[] {
  const { raster, page, patches, shapes } = scene;
  const inks: Ink[] = [];
  const differ = raster.isNoisy ? noisyGap : gap;

  function inkFor(colour: Rgb, inside: number, slack: number): Ink | undefined {
    let [nearest, least]: [Ink | undefined, number] = [undefined, slack];
    for (const ink of inks) {
      if (Math.abs(luma(ink.colour) - luma(colour)) > least) continue;
      const own = differ(ink.colour, colour);
      if (own <= least) [nearest, least] = [ink, own];
    }
    if (nearest || inks.length === MOST_INKS) return nearest;
    const unused = { amount: 0, inText: 0, inFills: 0, inStrokes: 0, alone: 0, onPage: 0 };
    inks.push({
      colour,
      inside,
      slack,
      isGrey: false,
      patches: [],
      cores: [],
      shapes: new Map(),
      neighbours: new Map(),
      before: { across: new Map(), down: new Map() },
      ...unused,
    });
    return inks.at(-1);
  }

  function add(ink: Ink, colour: Rgb, amount: number, shape: Shape | undefined): void {
    if (shape?.isText) ink.inText += amount;
    else ink.amount += amount;
    if (shape) tally(ink.shapes, shape, amount);
    if (raster.isNoisy) ink.colour = mix(ink.colour, colour, amount / (ink.amount + ink.inText));
  }

  for (const patch of patches.list.toSorted((a, b) => b.area - a.area)) {
    const { colour, area, inside } = patch;
    const slack = raster.isNoisy ? NOISY.patch(area) : EXACT;
    const shape = regionAt(shapes, inside);
    // What is too faint to be a shape is a halo or a soft edge, unless it is large.
    const isSpeck = !shape && (raster.isNoisy ? area / patch.rim < 3 : area < 30);
    if (isGround(colour, page, slack + 2) || isSpeck) continue;
    // What is left of the room is for thin marks.
    if (inks.length > 0.7 * MOST_INKS && area < 4) continue;
    const ink = inkFor(colour, inside, slack);
    if (!ink) continue;
    ink.patches.push(patch);
    add(ink, colour, area, shape);
    if (isBroad(patch, raster)) ink.inFills += area;
  }
  for (const group of groupByColour(findCores(scene), raster.isNoisy ? 0xf0f0f0 : 0xffffff)) {
    const { colour, inside } = group[0]!;
    const ink = inkFor(colour, inside, raster.isNoisy ? NOISY.core : EXACT);
    if (!ink) continue;
    // A patch knows its colour better than any core does.
    const isSettled = (ink.patches[0]?.area ?? 0) > 40;
    for (const core of group) {
      ink.cores.push(core);
      if (!core.shape.isText && isStroke(core)) ink.inStrokes++;
      add(ink, isSettled ? ink.colour : core.colour, 1, core.shape);
    }
  }
  for (const ink of inks) ink.isGrey = scene.isGrey(ink.colour);
  noteNeighbours(inks, scene);
  noteLoneShapes(inks);
  return inks.sort((a, b) => b.amount - a.amount);
}

export const isFill = ({ inFills, amount }: Ink): boolean => inFills > 0.4 * amount;

/** How much of an ink is seen by itself, and not where marks are heaped up. */
export const exposureOf = (ink: Ink): number => 4 * ink.onPage + ink.inStrokes;
