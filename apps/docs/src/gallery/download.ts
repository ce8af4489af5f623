// Loaded on a click, since it brings the writers of every format.
import { describeSaved } from '../studio/output/describe-saved';
import type { Format } from '../studio/output/formats';
import { save } from '../studio/output/save';
import { writeDraft } from '../studio/output/write-draft';
import { withColours } from '../studio/state/draft';
import { data as start } from '../studio/state/start.data';
import type { WholePalette } from './whole-palette';

/** Saves the file that the studio would make of this palette, and says what was saved. */
export async function download(palette: WholePalette, format: Format): Promise<string> {
  const { type, name, names, light, dark } = palette;
  const named = { ...start, name, names: names ? { [type]: names } : {} };
  const draft = withColours(withColours(named, 'light', type, light), 'dark', type, dark);
  const file = await writeDraft(draft, format);
  save(file.name, file.bytes);
  return describeSaved(file);
}
