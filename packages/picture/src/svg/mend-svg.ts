import { distance } from '@huewright/colour';
import type { Audit, Repair, RepairOptions } from '@huewright/design';
import { auditFound } from '../audit-chart';
import { findChartColours } from '../find-chart-colours';
import type { FoundPalette } from '../types';
import { compareAudits, planRepair, toWritten } from './plan';
import { groupColours, isGrey, traceSeries, type RenderSvg, type Source } from './trace';
import { findWrittenColours, replaceColours, type WrittenColour } from './written-colours';

export interface MendOptions extends Omit<RepairOptions, 'onProgress'> {
  background?: string;
}

/** `colours` and `audit` are as found in the mended SVG, drawn afresh. */
export interface MendedSvg extends Repair {
  svg: string;
  /** The colour values that were changed, and in how many places. */
  changes: { from: string; to: string; count: number }[];
  /** What was kept for a reason, or is left to do. */
  notes: string[];
}

const MOST_CORRECTIONS = 2;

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

/**
 * @internal Mends an SVG's series with the least change of colour, and leaves every other character.
 * `render` must give pictures of one size. Gives nothing where there are no series.
 */
export async function mendSvg(
  svg: string,
  render: RenderSvg,
  options: MendOptions = {},
): Promise<MendedSvg | undefined> {
  const isSeries = ({ type }: FoundPalette): boolean => type === 'categorical';
  const { background } = options;
  const image = await render(svg);
  const { page, palettes } = findChartColours(image, { background });
  const series = palettes.find(isSeries);
  if (!series) return undefined;
  const { colours, places } = series;
  const targets = { ...options, background: page, marks: options.marks ?? series.marks };
  const judge = (seen: string[]): Audit =>
    auditFound({ ...series, colours: seen }, page, { ...targets, locked: [], fixes: false });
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
  const traced: (Source | undefined)[] = [];
  for (const [i, colour] of colours.entries())
    traced.push(await traceSeries(colour, places[i]!, chart));
  // A line and the pale band round it may share a source. The stronger leads, and the other follows.
  const leads = (source: Source): boolean =>
    traced
      .filter((other) => other?.uses === source.uses)
      .sort((a, b) => b!.strength - a!.strength)[0] === source;
  const sources = traced.map((source) => (source && leads(source) ? source : undefined));
  const unmovable = sources.flatMap((source, i) => (source ? [] : i));
  const locked = [...new Set([...(options.locked ?? []), ...greysToKeep(before), ...unmovable])];
  const wanted = planRepair(colours, sources, { ...targets, locked });
  const planned = judge(wanted);

  let seen = colours;
  let current = sources;
  for (let round = 0; round <= MOST_CORRECTIONS; round++) {
    const written = new Map<WrittenColour, string>();
    current = current.map((source, i) => {
      if (!source || wanted[i] === colours[i]) return source;
      const hex = toWritten(source, seen[i]!, wanted[i]!);
      // A legend may be written in the colour that translucent marks come to.
      const copies = chart.groups.find(
        ([use]) =>
          use!.hex !== sources[i]!.hex && !isGrey(use!.hex) && distance(use!.hex, colours[i]!) < 1,
      );
      if (!traced.some((other) => other?.uses === copies))
        for (const use of copies ?? []) written.set(use, wanted[i]!);
      for (const use of source.uses) written.set(use, hex);
      return { ...source, hex };
    });
    const mended = replaceColours(svg, written);
    const after = findChartColours(await render(mended), { background }).palettes;
    const found = after.find(isSeries)?.colours ?? [];
    // A series that is no longer found was not mended, but lost.
    if (found.length < colours.length) break;
    seen = wanted.map((colour) => nearest(colour, found));
    const audit = judge(found.length > colours.length ? found : seen);
    const shifts = seen.map((colour, i) => distance(colour, colours[i]!));
    if (
      compareAudits(audit, best.audit) > 0 ||
      (round === 0 &&
        audit.failures.length < before.failures.length &&
        audit.grade === before.grade)
    )
      best = { svg: mended, colours: seen, shifts, audit, ...describeChanges(written) };
    if (audit.grade === planned.grade) break;
  }

  if (best.audit.passed) return best;
  const reasons = [
    ...colours.flatMap((colour, i) =>
      traced[i] ? [] : `${colour} is not written in this file, so it was kept.`,
    ),
    sources.some((source) => source && source.strength < 0.95)
      ? 'Translucent marks cannot take every colour: more opacity would help.'
      : 'A larger shift, fewer locks or fewer colours would help.',
  ];
  return {
    ...best,
    shortfall: ['No change was found that meets every target.', ...reasons].join(' '),
  };
}
