import { toCss, toTailwind } from '@huewright/css';
import { describeAccessibility, toTokenSet } from '@huewright/design';
import { toPaletteJSON } from '@huewright/palettejson';
import { toTheme } from '@huewright/theme';
import type { TokenSet } from '@huewright/tokens';
import type { Draft } from './draft';

export const FORMATS: Record<string, { extension: string; write(set: TokenSet): string }> = {
  CSS: { extension: 'css', write: toCss },
  Tailwind: { extension: 'tailwind.css', write: toTailwind },
  PaletteJSON: {
    extension: 'palette.json',
    write: (set) =>
      `${JSON.stringify(toPaletteJSON(set, { accessibility: describeAccessibility }), null, 2)}\n`,
  },
  'Theme file': { extension: 'theme.yaml', write: toTheme },
};

/** The categorical palette carries the draft's name, since PaletteJSON names only palettes. */
export function setOf(draft: Draft): TokenSet {
  const name = draft.name.trim() || 'Brand';
  const set = toTokenSet(draft.palettes, { name });
  for (const palette of set.palettes)
    palette.name = palette.type === 'categorical' ? name : `${name} ${palette.type}`;
  return set;
}

export function download(name: string, extension: string, text: string): void {
  const stem =
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'palette';
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  link.download = `${stem}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
