import type { View } from '../cascade/view';
import type { Block, Declared } from '../stylesheet/stylesheet';
import { cite, listVariables, type Findings } from './findings';

/** Warns where the rule for a mode loses to one for every mode, as a `.dark` before `:root` does. */
export function warnOfBeatenModes({ views, synonyms, look, used, warn }: Findings): void {
  const pages = [look({ markers: [], scheme: 'light' }), ...views.values(), ...synonyms];
  const isEverywhere = (block: Block): boolean => pages.every(({ matched }) => matched.has(block));
  const general = [...(pages[0]?.matched ?? [])].filter(isEverywhere);
  const generalDeclarations = new Set(general.flatMap(({ declarations }) => declarations));

  for (const block of new Set(pages.flatMap(({ matched }) => [...matched]))) {
    if (isEverywhere(block)) continue;
    const losesOn = ({ values }: View, { name, value }: Declared): boolean => {
      const winner = values.get(name)?.declared;
      return winner !== undefined && generalDeclarations.has(winner) && winner.value !== value;
    };
    const own = pages.filter(({ matched }) => matched.has(block));
    const beaten = block.declarations.filter(
      (one) => used.has(one.name) && own.every((page) => losesOn(page, one)),
    );
    if (beaten.length === 0) continue;
    const message = `${cite(block.label)} sets ${listVariables(beaten.map(({ name }) => name))}, but a rule for every mode beats it, being later, more specific or in a stronger layer. Move it after that rule.`;
    warn('unapplied-rule', message, beaten[0]);
    if (beaten.length > 1 && beaten.length * 2 > block.declarations.length)
      warn(
        'unread-theme',
        `So most of the theme under ${cite(block.label)} is not read.`,
        beaten[0],
      );
  }
}

/** Warns where two ways to ask for dark give different colours, since one mode holds both. */
export function warnOfTwoDarks({ views, look, chosen, warn }: Findings): void {
  const [light, dark] = [views.get('light'), views.get('dark')];
  if (!light || !dark) return;
  const bare = look({ markers: [], system: 'light', scheme: 'light' });
  const alone = [
    look({ ...dark.page, markers: [] }),
    ...dark.page.markers.map((marker) =>
      look({ ...dark.page, system: 'light', markers: [marker] }),
    ),
  ];
  const differing = chosen
    .filter(({ variable }) => {
      const known = [bare, light, dark].map(({ colours }) => colours.get(variable));
      return alone.some(
        ({ colours }) => colours.has(variable) && !known.includes(colours.get(variable)),
      );
    })
    .map(({ variable }) => variable);
  const [first] = differing;
  if (first === undefined) return;
  const message = `The ways to ask for dark, such as a class and prefers-color-scheme, disagree on ${listVariables(differing)}. The dark mode takes what wins when all apply.`;
  warn('mode-mismatch', message, dark.values.get(first)?.declared);
}
