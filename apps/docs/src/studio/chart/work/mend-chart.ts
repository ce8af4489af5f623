import { openVerbatim } from '#packages/build/src/formats/picture/svg/verbatim';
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

/** The colours and the grade are those that are measured in the mended file, drawn afresh. */
export async function mendSvgFile(
  input: SeriesToMend & { file: ChartFile; found?: FoundPalette },
): Promise<Mended> {
  const { file, series, found } = input;
  const { text, toBytes } = openVerbatim(Buffer.from(file.bytes));
  const render = async (svg: string): Promise<Pixels> =>
    (await drawSvgFile({ ...file, bytes: toBytes(svg) })).pixels;
  const isSame = (key: keyof FoundPalette): boolean => `${series[key]}` === `${found?.[key]}`;
  // A list that has not been corrected is mended just as the command mends it.
  const mended = await mendSvg(text, render, {
    background: file.background,
    ...(isSame('colours')
      ? { marks: isSame('marks') && isSame('fills') ? undefined : series.marks }
      : { series }),
  });
  if (!mended) throw new Error('Its series could not be found again.');
  const { colours, audit, notes, shortfall = [] } = mended;
  const bytes = toBytes(mended.svg);
  const likeness = svgOf(await drawSvgFile({ ...file, bytes }));
  return { colours, audit, likeness, bytes, notes: notes.concat(shortfall) };
}
