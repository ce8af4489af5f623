import { toCss } from '@huewright/css';
import { createNamer } from '@huewright/diagnostics';
import type { ModeName, PaletteType } from '@huewright/tokens';
import { capitalize } from 'vue';
import { typesOf, type Draft } from '../state/draft';
import { namesOf, palettesOf } from '../state/steps';
import { setOf, withNumbers } from './set-of';

export const LANGUAGES = ['JavaScript', 'Python', 'R', 'CSS', 'List'] as const;
export type Language = (typeof LANGUAGES)[number];
type ListLanguage = Exclude<Language, 'CSS'>;

function printList(colours: string[], language: ListLanguage): string {
  const quoted = (mark: string): string => colours.map((hex) => mark + hex + mark).join(', ');
  return {
    JavaScript: `[${quoted("'")}]`,
    Python: `[${quoted('"')}]`,
    R: `c(${quoted('"')})`,
    List: quoted(''),
  }[language];
}

function printNamed(colours: string[], names: string[], language: ListLanguage): string {
  if (language === 'List') {
    // Without headings, the number that starts a name is read back as the number of its row.
    const headings = names.some((name) => /^\d/.test(name)) ? 'Name\tColour\n' : '';
    return headings + colours.map((hex, i) => `${names[i]}\t${hex}`).join('\n');
  }
  const toUnique = createNamer();
  const keys = names.map((name, i) => JSON.stringify(toUnique(name || `Colour ${i + 1}`)));
  const entries = (between: string): string[] =>
    colours.map((hex, i) => `${keys[i]}${between}"${hex}"`);
  if (language === 'R') return `c(${entries(' = ').join(', ')})`;
  // A JavaScript object would sort names such as years, and so change the order of the colours.
  if (language === 'JavaScript' && names.some((name) => /^\d+$/.test(name)))
    return `new Map([[${entries(', ').join('], [')}]])`;
  return `{ ${entries(': ').join(', ')} }`;
}

/** One palette as text to paste. CSS holds all of the draft's modes, and the others the one given. */
export function toSnippet(
  draft: Draft,
  type: PaletteType,
  mode: ModeName,
  language: Language,
): string {
  if (language === 'CSS') return toCss(withNumbers(setOf(draft, [type])));
  const colours = palettesOf(draft)[mode][type];
  const names = namesOf(draft, type);
  const value = names.some(Boolean)
    ? printNamed(colours, names, language)
    : printList(colours, language);
  return {
    JavaScript: `const ${type}${capitalize(mode)} = ${value};`,
    Python: `${type}_${mode} = ${value}`,
    R: `${type}_${mode} <- ${value}`,
    List: value,
  }[language];
}

/** Every palette as a list, with a blank line between. */
export const toLists = (draft: Draft, mode: ModeName): string =>
  typesOf(draft)
    .map((type) => toSnippet(draft, type, mode, 'List'))
    .join('\n\n');
