import { printJson } from '@huewright/diagnostics';
import { toVsCodeThemes } from '@huewright/theme';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';

export function writeVsCodeThemes(set: TokenSet, { stem }: WriteContext): OutputFile[] {
  // Sassy's own themes are called `name.sassy.yaml`, and an extension's manifest names their outputs.
  const name = stem.replace(/(?<=.)\.sassy$/i, '');
  return toVsCodeThemes(set).map(({ mode, theme }, i) => ({
    name: `${i === 0 ? name : `${name}-${mode}`}.color-theme.json`,
    contents: `${printJson(theme)}\n`,
  }));
}
