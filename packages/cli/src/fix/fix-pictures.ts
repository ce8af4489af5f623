import { resolve } from 'node:path';
import {
  isPictureFile,
  mendSvgFile,
  pictureOf,
  readTokens,
  writeFiles,
  type Config,
} from '@huewright/build';
import { auditPalette, describeGrade, worstGrade, type Audit } from '@huewright/design';
import { DiagnosticError, escapeForTerminal } from '@huewright/diagnostics';
import { auditFound, nearestRamp, type MendedSvg } from '@huewright/picture';
import type { Command } from 'commander';
import { auditInputs } from '../flags/audit-inputs';
import { withProgress } from '../output/progress';
import { renderFix, type Fix } from '../output/render-fix';
import { renderGrade } from '../output/render-grade';
import { isNotInReport } from '../output/render-picture';
import {
  displayPath,
  fail,
  print,
  printDiagnostics,
  printJson,
  withSwatch,
} from '../output/terminal';
import { lockedIn, prepareFix, type FixFlags } from './prepare-fix';

/** A ramp is not mended, since a picture does not say which value each colour stands for. */
interface RampAdvice {
  title: string;
  audit: Audit;
  /** The built-in ramp to use in its place, where it is `poor`. */
  use?: { slug: string; colours: string[] };
}

interface PictureFix {
  palettes: (Fix & Partial<Pick<MendedSvg, 'changes' | 'notes'>>)[];
  ramps: RampAdvice[];
  /** Why some or all of it was not measured. */
  unmeasured?: string;
  /** The mended SVG. */
  bytes?: Uint8Array;
}

async function fixPicture(input: string, config: Config, flags: FixFlags): Promise<PictureFix> {
  const { set, diagnostics } = await readTokens(input, config);
  const picture = set && pictureOf(set);
  if (!picture) throw new DiagnosticError(diagnostics);
  printDiagnostics(diagnostics.filter(isNotInReport));
  const { separation, contrast, maxShift } = flags;
  const { page: background, url, missing, reason } = picture;
  const fix: PictureFix = { palettes: [], ramps: [], unmeasured: missing ?? reason };
  for (const { colours, ...found } of picture.palettes) {
    const { type = found.type, marks = found.marks } = flags;
    if (type !== 'categorical') {
      const audit = auditPalette(colours, { type, background, fixes: false });
      fix.ramps.push({
        title: input,
        audit,
        use: audit.grade === 'poor' ? nearestRamp(audit) : undefined,
      });
      continue;
    }
    const targets = { separation, contrast, marks };
    const palette = { title: input, colours, names: [], background, ...targets };
    const mend = prepareFix(palette, flags);
    const locked = lockedIn(palette, flags);
    const options = {
      separation,
      contrast,
      marks: flags.marks,
      locked,
      maxShift,
      background: config.background,
    };
    const isMendable = url.startsWith('data:image/svg') && found.type === type && !fix.bytes;
    const mended = isMendable && (await mendSvgFile(resolve(input), options));
    if (mended) {
      const { bytes, ...repair } = mended;
      const before = auditFound({ ...found, colours }, background, {
        separation,
        contrast,
        marks: flags.marks,
        fixes: false,
      });
      fix.palettes.push({ title: input, names: [], locked, before, ...repair });
      fix.bytes = bytes;
    } else fix.palettes.push(withProgress('Mending', mend));
  }
  return fix;
}

function renderRamp({ title, audit, use }: RampAdvice): string {
  const advice = use
    ? `Draw it again with our ramp ${use.slug}:\n${use.colours.join(',')}`
    : (audit.advice ?? 'It passes as it is.');
  return `${renderGrade(audit.grade, describeGrade(audit))}\n\n${escapeForTerminal(title)} has a ${audit.type} ramp, which is not changed here. ${advice}`;
}

function renderSeries(fix: PictureFix['palettes'][number]): string {
  const { before, colours, changes, notes = [] } = fix;
  const lines = changes
    ? changes.map(
        ({ from, to, count }) =>
          `${withSwatch(from)} becomes ${withSwatch(to)} in ${count} ${count > 1 ? 'places' : 'place'}.`,
      )
    : before.colours.flatMap((from, i) =>
        from === colours[i]
          ? []
          : `In the program that drew it, change ${withSwatch(from)} to ${withSwatch(colours[i]!)}.`,
      );
  return [renderFix(fix), [...lines, ...notes.map(escapeForTerminal)].join('\n')]
    .join('\n\n')
    .trimEnd();
}

/** As `check` does for pictures, it fails only where the result is `poor`, or was not measured. */
export async function fixPictures(
  command: Command,
  inputs: string[],
  flags: FixFlags,
): Promise<void> {
  if (
    !inputs.every(isPictureFile) ||
    (flags.palette ?? flags.mode ?? flags.chart ?? flags.merge ?? flags.light)
  )
    command.error(
      'error: pictures are mended apart from token files, and take none of their flags.',
    );
  const { output } = flags;
  if (output !== undefined && !/\.svg$/i.test(output) && /\.svg$/i.test(inputs[0]!))
    command.error('error: -o names the mended copy, so end it in .svg.');
  const { config = {} } = await auditInputs(command, inputs);
  const fixes: PictureFix[] = [];
  for (const input of inputs) fixes.push(await fixPicture(input, config, flags));

  const [palettes, ramps] = [
    fixes.flatMap((fix) => fix.palettes),
    fixes.flatMap((fix) => fix.ramps),
  ];
  const unmeasured = fixes.flatMap((fix, i) =>
    fix.unmeasured ? { file: inputs[i]!, reason: fix.unmeasured } : [],
  );
  const grade = worstGrade([
    ...[...palettes, ...ramps].map(({ audit }) => audit.grade),
    ...unmeasured.map(() => undefined),
  ]);
  const { bytes } = fixes[0]!;
  const [written] =
    output && bytes ? writeFiles([{ path: output, contents: '', bytes }], { inputs }) : [];
  const ok =
    grade !== undefined && grade !== 'poor' && (output === undefined || written !== undefined);
  if (!ok) fail();
  if (flags.json) return printJson({ grade, ok, file: written?.path, palettes, ramps, unmeasured });

  const hasChanges = palettes.some(({ changes }) => changes?.length);
  const unwritten = output
    ? 'Nothing was written: only the series of an SVG can be changed in the file.'
    : hasChanges && 'Nothing was written. Name a file for the mended SVG with -o.';
  const paragraphs = [
    ...palettes.map(renderSeries),
    ...ramps.map(renderRamp),
    ...unmeasured.map(({ file, reason }) =>
      escapeForTerminal(`${file} was not measured. ${reason}`),
    ),
    written
      ? `Wrote ${escapeForTerminal(displayPath(written.path))}. "After" is what was measured in it.`
      : unwritten,
  ];
  print(paragraphs.filter(Boolean).join('\n\n'));
}
