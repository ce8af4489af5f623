import { printJson, readJson, type Report, type Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { checkClasses, checkDefaultPalette, checkLosses, checkVariables } from './checks';
import { byVariable, colourSetting, isEditorColour, listPalette } from './editor-colour';
import type { ByVariable, EditorColour } from './editor-colour';
import { keepValues } from './keep-values';
import { sortPalette, toEditorColours } from './palette';
import { variableOf } from './slug';
import { withPalette } from './theme-json';

const THEME_FILE = 'theme.json';

function finishPalette(built: EditorColour[], earlier: ByVariable, report: Report): EditorColour[] {
  const winners = byVariable(built);
  const kept = keepValues(winners, earlier, report);
  // Of two slugs that make one variable, posts may use either, so both are written.
  const twins = built.filter((entry) => {
    const variable = variableOf(entry.slug);
    const winner = winners.get(variable);
    return entry !== winner && kept.get(variable) === winner;
  });
  const palette = sortPalette([...twins, ...kept.values()]);
  checkVariables(palette, report);
  checkClasses(palette, report);
  return palette;
}

export function writeList(set: TokenSet, { stem, options, report }: WriteContext): OutputFile {
  const palette = finishPalette(toEditorColours(set, options), new Map(), report);
  const contents = `${printJson(palette, { indent: options.minify ? '' : '  ' })}\n`;
  return { name: `${stem}.wordpress.json`, contents };
}

function refuseToEmpty({ path }: Source): never {
  const message =
    'There are no colours to write, and that would empty the palette of this file, so it is left as it is. Check the inputs and the blacklist.';
  throw problem('no-colours', message, { file: path });
}

export function writeThemeJson(set: TokenSet, context: WriteContext): OutputFile {
  const { options, report } = context;
  const existing = context.existing(THEME_FILE);
  // This throws for whatever WordPress could not parse either.
  const theme = existing && readJson(existing).value;
  const items = listPalette(theme).map(({ item }) => item);
  const earlier = byVariable(items.filter(isEditorColour));

  const built = toEditorColours(set, options);
  const palette = finishPalette(built, earlier, report);
  if (existing && items.length > 0 && (built.length === 0 || palette.length === 0))
    refuseToEmpty(existing);
  if (colourSetting(theme, 'defaultPalette') !== false) checkDefaultPalette(palette, report);

  const contents = withPalette(existing, palette);
  if (existing) {
    const written = { path: existing.path, text: contents };
    checkLosses({ written, earlier, palette: byVariable(palette) }, report);
  }
  return { name: THEME_FILE, contents, edits: true };
}
