import { notationOf, readWrittenNumber } from '#packages/d3/src/column/numbers';

/** Between them, these write numbers in each of the ways that the studio reads. */
const LOCALES = 'en-US de-DE fr-FR es-ES it-IT pt-BR nl-NL pl-PL sv-SE de-CH en-IN'.split(' ');
const NOTATIONS = LOCALES.map(notationOf);

const languages = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
export const nameOfLocale = (locale: string): string => languages.of(locale) ?? locale;

/** The first of the locales that passes a test. */
export const findLocale = (passes: (locale: string) => boolean): string | undefined =>
  LOCALES.find(passes);

/** The locales that read each cell as its value. The first is likeliest to group digits as they do. */
export function localesFor(valueOf: Map<string, number>): string[] {
  const cells = [...valueOf];
  // A cell shows how it is written by its marks, and the longest have the most.
  const telling = cells.sort(([a], [b]) => b.length - a.length).slice(0, 200);
  const suited = NOTATIONS.filter((notation) =>
    telling.every(([cell, value]) => readWrittenNumber(cell, notation) === value),
  );
  const plain = (text: string): string => text.replace(/\s/g, ' ').replaceAll('’', "'");
  const printsAlike = ({ locale }: { locale: string }): boolean =>
    telling.slice(0, 5).every(([cell, value]) => {
      const whole = Math.trunc(Math.abs(value)).toLocaleString(locale);
      return plain(cell).includes(plain(whole));
    });
  return [...new Set([...suited.filter(printsAlike), ...suited])].map(({ locale }) => locale);
}
