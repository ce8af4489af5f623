import { planRepair, toWritten } from '#packages/picture/src/svg/plan';
import { colourAt, groupColours, traceSeries } from '#packages/picture/src/svg/trace';
import type { RenderSvg, Source } from '#packages/picture/src/svg/trace';
import { findWrittenColours, replaceColours } from '#packages/picture/src/svg/written-colours';
import { checkRepairLimit, repairPalette, repairToFair, type Audit } from '@huewright/design';
import { auditFound, mendSvg, type FoundPalette, type Pixels } from '@huewright/picture';
import { drawSvgFile, svgOf, type ChartFile, type Likeness } from './read-chart';
import { repaint } from './repaint';

export interface SeriesToMend {
  series: FoundPalette;
  page: string;
}

export interface Mended {
  colours: string[];
  audit: Audit;
  likeness: Likeness;
  notes: string[];
  /** The mended SVG. */
  bytes?: Uint8Array;
}

type MendedText = Pick<Mended, 'colours' | 'notes'> & { svg: string; audit?: Audit };

const judge = ({ series, page }: SeriesToMend, colours: string[]): Audit =>
  auditFound({ ...series, colours }, page, { fixes: false });

const SHORTFALL = 'No small change meets every target. Fewer colours, or labels, would help.';

/** A PNG or JPEG cannot be changed, so its colours are mended and it is repainted as a preview. */
export function mendPixels(input: SeriesToMend & { shown: Pixels }): Mended {
  const { series, page, shown } = input;
  const options = { background: page, marks: series.marks };
  checkRepairLimit(judge(input, series.colours), {}, 'This chart');
  const full = repairPalette(series.colours, options);
  const { colours } =
    (full.audit.grade === 'poor' && repairToFair(series.colours, options)) || full;
  const audit = judge(input, colours);
  const likeness = repaint(shown, series.colours, colours, page);
  return { colours, audit, likeness, notes: audit.passed ? [] : [SHORTFALL] };
}

/** `mendSvg` finds the series for itself, so those that the user has corrected are traced here. */
async function mendListed(
  svg: string,
  render: RenderSvg,
  { series: { colours, places, marks }, page }: SeriesToMend,
): Promise<MendedText> {
  const groups = groupColours(findWrittenColours(svg), page);
  const chart = { svg, image: await render(svg), page, render, groups };
  const sources: (Source | undefined)[] = [];
  for (const [i, colour] of colours.entries()) {
    const source = await traceSeries(colour, places[i]!, chart);
    sources.push(sources.some((other) => other?.uses === source?.uses) ? undefined : source);
  }
  const locked = sources.flatMap((source, i) => (source ? [] : i));
  const wanted = planRepair(colours, sources, { background: page, marks, locked });
  const edits = sources.flatMap((source, i) =>
    source && wanted[i] !== colours[i]
      ? source.uses.map((use) => [use, toWritten(source, colours[i]!, wanted[i]!)] as const)
      : [],
  );
  const mended = replaceColours(svg, new Map(edits));
  const drawn = await render(mended);
  return {
    svg: mended,
    colours: places.map((place) => colourAt(drawn, place, page)),
    notes: locked.map((i) => `Colour ${i + 1} has no value of its own to change in this file.`),
  };
}

/** Colours are ASCII, so as Latin-1 every other byte comes back as it was. UTF-16 is the exception. */
function openVerbatim(bytes: Uint8Array): { text: string; toBytes(text: string): Uint8Array } {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  const encoding = mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'latin1';
  const inOrder = (given: Buffer): Buffer => (mark === 'feff' ? given.swap16() : given);
  return {
    text: inOrder(Buffer.from(bytes)).toString(encoding),
    toBytes: (text) => inOrder(Buffer.from(text, encoding)),
  };
}

/** The colours and the grade are those that are measured in the mended file, drawn afresh. */
export async function mendSvgFile(
  input: SeriesToMend & { file: ChartFile; found?: FoundPalette },
): Promise<Mended> {
  const { file, series, found } = input;
  const { text, toBytes } = openVerbatim(file.bytes);
  const render: RenderSvg = async (svg) =>
    (await drawSvgFile({ ...file, bytes: toBytes(svg) })).pixels;
  const marks = series.marks === found?.marks ? undefined : series.marks;
  const isAsFound = `${series.colours}` === `${found?.colours}`;
  const mended: MendedText =
    (isAsFound && (await mendSvg(text, render, { background: file.background, marks }))) ||
    (await mendListed(text, render, input));
  const { colours, audit = judge(input, colours), notes } = mended;
  const bytes = toBytes(mended.svg);
  const likeness = svgOf(await drawSvgFile({ ...file, bytes }));
  return { colours, audit, likeness, bytes, notes: audit.passed ? notes : [...notes, SHORTFALL] };
}
