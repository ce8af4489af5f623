import { isPictureFile } from '@huewright/build';
import { worstGrade } from '@huewright/design';
import type { Command } from 'commander';
import { prepareFix, type FixFlags } from '../fix/prepare-fix';
import { addAuditInputs } from '../flags/audit-inputs';
import { palettesToFix } from '../flags/palettes-to-fix';
import { parseListFlag, parseNumberFlag } from '../flags/parse-flag';
import { addTargetFlags } from '../flags/target-flags';
import { withProgress } from '../output/progress';
import { renderFix } from '../output/render-fix';
import { renderWorstGrade } from '../output/render-grade';
import { fail, print, printJson } from '../output/terminal';

async function fixPalettes(command: Command, inputs: string[], flags: FixFlags): Promise<void> {
  const { palettes, isList } = await palettesToFix(command, inputs, flags);
  // All are looked at first, so that a refusal does not come after a long search.
  const mends = palettes.map((palette) => prepareFix(palette, flags));
  const fixes = withProgress('Mending', (onProgress) =>
    mends.map((mend, i) => mend((fraction) => onProgress((i + fraction) / mends.length))),
  );
  const ok = fixes.every(({ audit }) => audit.passed);
  const grade = worstGrade(fixes.map(({ audit }) => audit.grade))!;
  const lead = fixes.length > 1 ? [renderWorstGrade(grade)] : [];
  if (flags.json) printJson({ grade, ok, ...(isList ? fixes[0] : { palettes: fixes }) });
  else print([...lead, ...fixes.map(renderFix)].join('\n\n'));
  if (!ok) fail();
}

export default function define(command: Command): void {
  command
    .description('mend a chart palette with the least change, and show before and after')
    .option('-o, --output <file>', 'of an SVG, where to write the mended copy')
    .option('--locked <colours>', 'colours to keep, by number from 1, hex or name', parseListFlag)
    .option(
      '--max-shift <distance>',
      'how far a colour may move, in CIEDE2000 (default: 25)',
      parseNumberFlag,
    )
    .option('--palette <slug>', 'of a token file, only this palette')
    .option('--mode <mode>', 'of a token file, only this mode')
    .option('--json', 'report as JSON');
  addAuditInputs(command);
  addTargetFlags(command);

  command.action(async (inputs: string[], flags: FixFlags) => {
    if (flags.output !== undefined && !(inputs.length === 1 && isPictureFile(inputs[0])))
      command.error('error: -o goes with one SVG, which is the only kind of file that fix writes.');
    try {
      if (!inputs.some(isPictureFile)) await fixPalettes(command, inputs, flags);
      else await (await import('../fix/fix-pictures')).fixPictures(command, inputs, flags);
    } catch (error) {
      if (error instanceof RangeError) command.error(`error: ${error.message}`);
      throw error;
    }
  });
}
