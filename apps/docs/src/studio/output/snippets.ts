import { toCss } from '@huewright/css';
import { toTokenSet } from '@huewright/design';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { capitalize } from 'vue';
import { byMode, type Draft } from '../state/draft';
import { palettesOf } from '../state/steps';

export const LANGUAGES = ['JavaScript', 'Python', 'R', 'CSS', 'List'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One palette as text to paste. CSS holds both modes, and the others hold the one given. */
export function toSnippet(
  draft: Draft,
  type: PaletteType,
  mode: ModeName,
  language: Language,
): string {
  const palettes = palettesOf(draft);
  const colours = palettes[mode][type];
  const quoted = (mark: string): string => colours.map((hex) => mark + hex + mark).join(', ');
  switch (language) {
    case 'JavaScript':
      return `const ${type}${capitalize(mode)} = [${quoted("'")}];`;
    case 'Python':
      return `${type}_${mode} = [${quoted('"')}]`;
    case 'R':
      return `${type}_${mode} <- c(${quoted('"')})`;
    case 'CSS': {
      const alone = byMode((each) => ({ [type]: palettes[each][type] }));
      return toCss(toTokenSet(alone, { backgrounds: draft.pages }));
    }
    case 'List':
      return quoted('');
  }
}
