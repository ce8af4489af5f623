import { toPreviewHtml } from '@huewright/design';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { pageColour } from '../../sets/page-colour';

export function writePreview(set: TokenSet, { stem, report }: WriteContext): OutputFile[] {
  if (set.palettes.length === 0) {
    const message = `"${set.metadata.name}" has no chart palette to preview. Add "charts" to a theme file, or see its colours with "huewright show".`;
    throw problem('nothing-to-preview', message);
  }
  const backgrounds = Object.fromEntries(
    set.modes.map((mode) => [mode, pageColour(set, mode, report)]),
  );
  return [{ name: `${stem}.preview.html`, contents: toPreviewHtml({ ...set, backgrounds }) }];
}
