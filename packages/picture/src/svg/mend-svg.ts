import { distance } from '@huewright/colour';
import type { Audit, Repair, RepairOptions } from '@huewright/design';
import { auditFound } from '../audit-chart';
import { findChartColours } from '../find-chart-colours';
import type { FoundPalette, Pixels, Place } from '../types';
import { compareAudits, planRepair, toWritten } from './plan';
import { colourAt, followSeries, groupColours, isGrey, traceSeries } from './trace';
import type { RenderSvg, Source } from './trace';
import { findWrittenColours, replaceColours, type WrittenColour } from './written-colours';

/** @internal */
export interface MendOptions extends Omit<RepairOptions, 'onProgress'> {
  background?: string;
  /** The series to mend, in place of those that would be found. They are measured at their places. */
  series?: FoundPalette;
}

/** @internal `colours` and `audit` are as found in the mended SVG, drawn afresh. */
export interface MendedSvg extends Repair {
  svg: string;
  /** The colour values that were changed, and in how many places. */
  changes: { from: string; to: string; count: number }[];
  /** What was kept for a reason, or is left to do. */
  notes: string[];
}

const MOST_CORRECTIONS = 2;
const NOT_CONFIRMED =
  'A change was tried and not kept, since not every series could be found again in the result.';

/** A colour that was found, and where it is written, if it is. */
interface Series {
  colour: string;
  place: Place;
  source?: Source;
}

const shareSource = (a: Series, b: Series): boolean =>
  a.source !== undefined && a.source.uses === b.source?.uses;

/** A line and the pale band round it may share a source. The stronger leads, and the other follows. */
const leads = (one: Series, all: Series[]): boolean =>
  !one.source ||
  all
    .filter((other) => shareSource(one, other))
    .sort((a, b) => b.source!.strength - a.source!.strength)[0] === one;

/** A legend may be written in the colour that translucent marks come to. */
const copiesOf = (colour: string, groups: WrittenColour[][], all: Series[]): WrittenColour[] =>
  groups
    .filter((uses) => !all.some(({ source }) => source?.uses === uses))
    .filter(([use]) => !isGrey(use!.hex) && distance(use!.hex, colour) < 1)
    .flat();

/** A grey is often that of the axes too, so it moves only where no other colour's move would do. */
const greysToKeep = ({ colours, failures }: Audit): number[] =>
  colours.flatMap((colour, i) => {
    const isAtFault = failures.some(
      ({ indices }) => indices.includes(i) && indices.every((j) => isGrey(colours[j]!)),
    );
    return isGrey(colour) && !isAtFault ? i : [];
  });

const nearest = (colour: string, among: string[]): string =>
  among.reduce((a, b) => (distance(colour, a) <= distance(colour, b) ? a : b));

function describeChanges(
  written: Map<WrittenColour, string>,
): Pick<MendedSvg, 'changes' | 'notes'> {
  const changes = new Map<string, MendedSvg['changes'][number]>();
  const notes = new Set<string>();
  for (const [{ hex: from, owner, fallbackOf }, to] of written) {
    if (from === to) continue;
    changes.set(from + to, { from, to, count: (changes.get(from + to)?.count ?? 0) + 1 });
    if (/\b(?:text|tspan)\b/.test(owner)) notes.add(`Text in ${from} changed with its series.`);
    if (fallbackOf) notes.add(`If your page sets ${fallbackOf}, change it to ${to} there too.`);
  }
  return { changes: [...changes.values()], notes: [...notes] };
}

const describeShortfall = (all: Series[]): string =>
  [
    'No change was found that meets every target.',
    ...all.flatMap(({ colour, source }) =>
      source ? [] : `${colour} is not written in this file, so it was kept.`,
    ),
    all.some(({ source }) => source && source.strength < 0.95)
      ? 'Translucent marks cannot take every colour: more opacity would help.'
      : 'Fewer colours would help, or more freedom to move them.',
  ].join(' ');

/**
 * @internal Mends an SVG's series with the least change of colour, and leaves every other character.
 * `render` must give pictures of one size. Gives nothing where there are no series.
 */
export async function mendSvg(
  svg: string,
  render: RenderSvg,
  { series: given, ...options }: MendOptions = {},
): Promise<MendedSvg | undefined> {
  const isSeries = ({ type }: FoundPalette): boolean => type === 'categorical';
  const { background } = options;
  const image = await render(svg);
  const { page, palettes } = findChartColours(image, { background });
  const series = given ?? palettes.find(isSeries);
  if (!series) return undefined;
  const { colours, places } = series;
  const targets = { ...options, background: page, marks: options.marks ?? series.marks };
  const judge = (seen: string[]): Audit =>
    auditFound({ ...series, colours: seen }, page, { ...options, locked: [], fixes: false });
  const before = judge(colours);
  let best: MendedSvg = {
    svg,
    colours,
    shifts: colours.map(() => 0),
    audit: before,
    changes: [],
    notes: [],
  };
  if (before.passed) return best;

  const chart = { svg, image, page, render, groups: groupColours(findWrittenColours(svg), page) };
  const traced: Series[] = [];
  for (const [i, colour] of colours.entries())
    traced.push({
      colour,
      place: places[i]!,
      source: await traceSeries(colour, places[i]!, chart),
    });
  const leaders = traced.filter((one) => leads(one, traced));
  const kept = [...(options.locked ?? []), ...greysToKeep(before)].map((i) => traced[i]!);
  const locked = leaders.flatMap((one, i) =>
    !one.source || kept.some((other) => other === one || shareSource(one, other)) ? i : [],
  );
  const start = leaders.map(({ colour }) => colour);
  const sources = leaders.map(({ source }) => source);
  const wanted = planRepair(start, sources, { ...targets, locked });

  function findAgain(drawn: Pixels): string[] {
    const listed = findChartColours(drawn, { background }).palettes.find(isSeries)?.colours ?? [];
    // Among many series, one may now pass for a blend of two others. Its own pixel still shows it.
    const overlooked = leaders
      .map(({ place }) => colourAt(drawn, place, page))
      .filter(
        (colour, i) =>
          listed.length > 0 &&
          colour === wanted[i] &&
          distance(colour, nearest(colour, listed)) > 2,
      );
    return [...listed, ...overlooked];
  }

  // Blending is not always linear, so what is drawn is measured, and the difference made up.
  let [seen, written] = [start, sources.map((source) => source?.hex)];
  for (let round = 0; round <= MOST_CORRECTIONS; round++) {
    written = sources.map((source, i) =>
      source && wanted[i] !== start[i]
        ? toWritten({ ...source, hex: written[i]! }, seen[i]!, wanted[i]!)
        : source?.hex,
    );
    const edits = new Map<WrittenColour, string>();
    leaders.forEach(({ colour, source }, i) => {
      for (const use of copiesOf(colour, chart.groups, traced))
        if (source && wanted[i] !== colour) edits.set(use, wanted[i]!);
      for (const use of source?.uses ?? []) edits.set(use, written[i]!);
    });
    const mended = replaceColours(svg, edits);
    const drawn = await render(mended);
    const found = given
      ? traced.map(({ colour, place }) => followSeries(colour, place, chart, drawn))
      : findAgain(drawn);
    // A series that is no longer found was not mended, but lost.
    if (found.length < leaders.length) return { ...best, shortfall: NOT_CONFIRMED };
    seen = wanted.map((colour) => nearest(colour, found));
    const all = given
      ? found
      : traced.map((one) => seen[leaders.indexOf(one)] ?? nearest(one.colour, found));
    const audit = judge(
      found.length === all.length && new Set(all).size === all.length ? all : found,
    );
    const shifts = all.map((colour, i) => distance(colour, colours[i]!));
    if (compareAudits(audit, best.audit) > 0)
      best = { svg: mended, colours: all, shifts, audit, ...describeChanges(edits) };
    if (audit.grade === judge(wanted).grade) break;
  }
  return best.audit.passed ? best : { ...best, shortfall: describeShortfall(traced) };
}
