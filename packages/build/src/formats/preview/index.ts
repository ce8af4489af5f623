import type { Plugin } from '../../plugins/plugin';
import { problem } from '../../problem';

export const previewPlugin: Plugin = {
  name: 'preview',
  writes: { preview: 'an HTML sheet of sample charts, simulations and the audit' },

  async write(set, { stem, report }) {
    if (set.palettes.length === 0) {
      const message = `"${set.metadata.name}" has no chart palette to preview. Add "charts" to a theme file, or see its colours with "huewright show".`;
      throw problem('nothing-to-preview', message);
    }
    const { toPreviewHtml } = await import('@huewright/design');
    const { pageColour } = await import('../../sets/page-colour');
    const backgrounds = Object.fromEntries(
      set.modes.map((mode) => [mode, pageColour(set, mode, report)]),
    );
    return [{ name: `${stem}.preview.html`, contents: toPreviewHtml({ ...set, backgrounds }) }];
  },
};
