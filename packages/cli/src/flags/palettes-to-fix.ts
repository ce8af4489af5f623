import {
  auditOptionsOf,
  pageColour,
  readTokens,
  statesPaletteTypes,
  withRoles,
  type ChartOptions,
  type Config,
} from '@huewright/build';
import { isDarkPage, parseColour } from '@huewright/colour';
import { DiagnosticError, didYouMean, hasErrors, type Report } from '@huewright/diagnostics';
import { indexTokens, ownBackgroundOf, resolvePalettes, type TokenSet } from '@huewright/tokens';
import type { Command } from 'commander';
import { printDiagnostics } from '../output/terminal';
import { auditInputs, type AuditInputFlags } from './audit-inputs';

export interface PaletteFlags extends AuditInputFlags, ChartOptions {
  palette?: string;
  mode?: string;
}

export interface PaletteToFix extends ChartOptions {
  title?: string;
  colours: string[];
  names: (string | undefined)[];
  background?: string;
  /** Whether it is only by default that these are series. */
  doubtsType?: boolean;
}

const warn: Report = (diagnostic) => printDiagnostics([diagnostic]);

function fromSet(command: Command, set: TokenSet, flags: PaletteFlags): PaletteToFix[] {
  // A file's own ramps are the ones meant. Only where it has none are its series taken for one.
  const wanted = set.palettes.find(({ type }) => type === flags.type)?.type ?? 'categorical';
  const slugs = set.palettes.filter(({ type }) => type === wanted).map(({ slug }) => slug);
  if (slugs.length === 0) {
    const message = `"${set.metadata.name}" has no ${flags.type ?? wanted} palette to mend. Name its colours with --chart, or for a ramp give its --type. For a contrast pair, "huewright check" suggests changes.`;
    throw new DiagnosticError([{ severity: 'error', code: 'nothing-to-fix', message }]);
  }
  function choose(kind: string, all: string[], asked?: string): string[] {
    if (asked === undefined) return all;
    if (all.includes(asked)) return [asked];
    const fix = didYouMean(asked, all) || ` Use one of: ${all.join(', ')}.`;
    return command.error(`error: there is no ${kind} "${asked}" here.${fix}`);
  }
  const chosen = choose(`${wanted} palette`, slugs, flags.palette);
  const tokenById = indexTokens(set);
  const found = choose('mode', set.modes, flags.mode).flatMap((mode) =>
    resolvePalettes(set, mode)
      .filter(({ slug }) => chosen.includes(slug))
      .map((palette) => ({
        title: `${palette.slug}${set.modes.length > 1 ? `, ${mode}` : ''}`,
        colours: palette.colours,
        names: palette.tokens.map((id) => tokenById(id).path.join('-')),
        background: ownBackgroundOf(set, palette) ?? pageColour(set, mode, warn),
        ...auditOptionsOf(palette, flags),
      })),
  );
  const { background } = flags;
  if (background === undefined || !parseColour(background)) return found;
  // A cream page is a new home for the light colours, not for the dark ones.
  const suited = found.filter(
    (palette) => isDarkPage(palette.background) === isDarkPage(background),
  );
  return suited.length > 0 ? suited : found;
}

async function fromInputs(
  command: Command,
  config: Config,
  flags: PaletteFlags,
): Promise<PaletteToFix[]> {
  const read: { set: TokenSet; doubtsType: boolean }[] = [];
  for (const input of config.inputs ?? []) {
    const { set: given, diagnostics } = await readTokens(input, config);
    const set = given && (await withRoles(given, config, (found) => diagnostics.push(found)));
    if (!set || hasErrors(diagnostics)) throw new DiagnosticError(diagnostics);
    printDiagnostics(diagnostics);
    read.push({ set, doubtsType: !flags.type && !statesPaletteTypes(input) });
  }
  // Of a project's several files, only some hold chart colours.
  const charted = read.filter(({ set }) => set.palettes.length > 0);
  return (charted.length > 0 ? charted : read).flatMap(({ set, doubtsType }) =>
    fromSet(command, set, { ...flags, background: config.background }).map((palette) => ({
      ...palette,
      ...(read.length > 1 && { title: `${set.metadata.name}: ${palette.title}` }),
      doubtsType,
    })),
  );
}

/** The palettes that `fix` has been given: one list of colours, or those of a token file. */
export async function palettesToFix(
  command: Command,
  args: string[],
  flags: PaletteFlags,
): Promise<{ palettes: PaletteToFix[]; isList: boolean }> {
  const { list, config } = await auditInputs(
    command,
    args,
    'give colours to fix, or name a file or a palette.',
  );
  if (config) return { palettes: await fromInputs(command, config, flags), isList: false };
  if (flags.palette ?? flags.mode)
    command.error('error: --palette and --mode go with a token file.');
  const colours = list.map(({ colour }) => colour);
  const names = list.map(({ name }) => name);
  const { background, type, separation, contrast, marks } = flags;
  const palette = { colours, names, background, type, separation, contrast, marks };
  return { palettes: [{ ...palette, doubtsType: !type }], isList: true };
}
