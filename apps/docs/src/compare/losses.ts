import type { Column } from './measures';
import type { Rival } from './rivals';

/** A palette, and its figure as the table writes it. */
type Entry = Rival & { text: string };

const MOST_NAMES = 3;
const list = new Intl.ListFormat('en-GB');

/** For each family of ours, the palettes that beat even its best member on one measure. */
export function describeLosses({ label, better }: Column, entries: Entry[]): string[] {
  const merit = ({ text }: Entry): number => parseFloat(text) * (better === 'higher' ? 1 : -1);
  const ranked = entries.toSorted((a, b) => merit(b) - merit(a));
  const bestOfOurs = ranked.filter(
    (entry) => entry.family && entry === ranked.find(({ family }) => family === entry.family),
  );
  return bestOfOurs.flatMap((ours) => {
    const winners = ranked.filter((entry) => !entry.family && merit(entry) > merit(ours));
    if (winners.length === 0) return [];
    const names = winners.slice(0, MOST_NAMES).map(({ name, text }) => `${name} (${text})`);
    if (winners.length > MOST_NAMES) names.push(`${winners.length - MOST_NAMES} more`);
    const isAlone = entries.filter(({ family }) => family === ours.family).length === 1;
    const verb = winners.length === 1 ? 'beats' : 'beat';
    const measure = label.replace(/^In /, 'Separation in ');
    return `${measure}: ${list.format(names)} ${verb} ${ours.family} (${ours.text}${isAlone ? '' : ' at best'}).`;
  });
}
