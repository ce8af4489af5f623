import { toPictureHtml, toPreviewHtml } from '@huewright/design';
import { auditFound } from '@huewright/picture';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { pageColour } from '../../sets/page-colour';
import { withRoles } from '../../sets/roles';
import { pictureOf, type Picture } from '../picture/picture';

function previewPicture(name: string, picture: Picture): string {
  const { page, assumedPage, missing, reason } = picture;
  const palettes = picture.palettes.map((found) => ({ ...found, audit: auditFound(found, page) }));
  const notes = [
    (missing ?? reason) && `Not measured. ${missing ?? reason}`,
    assumedPage && `The picture is transparent, so its page is taken to be ${page}.`,
    palettes.length > 0 &&
      'Only colour is measured. Labels or shapes may also tell the series apart.',
  ].filter((note) => typeof note === 'string');
  return toPictureHtml({ ...picture, name, palettes, notes });
}

export function writePreview(given: TokenSet, context: WriteContext): OutputFile[] {
  const { stem, report } = context;
  const name = `${stem}.preview.html`;
  const picture = pictureOf(given);
  if (picture) return [{ name, contents: previewPicture(given.metadata.name, picture) }];
  const set = withRoles(given, context);
  if (set.palettes.length === 0) {
    const message = `"${set.metadata.name}" has no chart palette to preview. Name its colours with --chart, or see its colours with "huewright show".`;
    throw problem('nothing-to-preview', message);
  }
  const backgrounds = Object.fromEntries(
    set.modes.map((mode) => [mode, pageColour(set, mode, report)]),
  );
  return [{ name, contents: toPreviewHtml({ ...set, backgrounds }) }];
}
