import { toPreviewHtml } from '@huewright/design';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { pageColour } from '../../sets/page-colour';
import { withRoles } from '../../sets/roles';

export function writePreview(given: TokenSet, context: WriteContext): OutputFile[] {
  const { stem, report } = context;
  const set = withRoles(given, context);
  if (set.palettes.length === 0) {
    const message = `"${set.metadata.name}" has no chart palette to preview. Name its colours with --chart, or see its colours with "huewright show".`;
    throw problem('nothing-to-preview', message);
  }
  const backgrounds = Object.fromEntries(
    set.modes.map((mode) => [mode, pageColour(set, mode, report)]),
  );
  return [{ name: `${stem}.preview.html`, contents: toPreviewHtml({ ...set, backgrounds }) }];
}
