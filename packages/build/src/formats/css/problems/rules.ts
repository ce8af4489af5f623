import { evaluateColour } from '@huewright/colour';
import { isDarkMode } from '@huewright/tokens';
import { listSome } from '../../../sets/list-some';
import { toColour } from '../cascade/colours';
import { matchesPage } from '../cascade/match';
import type { View } from '../cascade/view';
import { markersIn, namesComponent, namesTheme, schemeInWords } from '../modes/markers';
import type { Block, Declared } from '../stylesheet/stylesheet';
import { COLOUR_SCHEME } from '../stylesheet/syntax';
import { cite, listVariables, type Findings } from './findings';

const MOST_CONDITIONS = 20;
/** A rule with this many colours of its own may be a theme, though it changes no token. */
const MANY_COLOURS = 8;

/** A rule that no mode applies, with the declarations that could have changed a colour. */
interface Unread {
  block: Block;
  lost: Declared[];
  /** How many of those are for variables that the tokens are made from. */
  changes: number;
}

/** Those that change the most come first. */
function listUnread({ views, synonyms, used, sheet, takesAll }: Findings): Unread[] {
  const applied = new Set([...views.values(), ...synonyms].flatMap(({ matched }) => [...matched]));
  const keyOf = ({ name, value }: Declared): string => `${name}:${value}`;
  const inForce = new Set([...applied].flatMap(({ declarations }) => declarations.map(keyOf)));
  const holdsColour = (declared: Declared): boolean =>
    !!toColour(
      { text: evaluateColour(declared.value, 'light') ?? declared.value, declared },
      sheet,
    );
  const matters = (declared: Declared): boolean =>
    !inForce.has(keyOf(declared)) &&
    (used.has(declared.name) || (takesAll && holdsColour(declared)));

  const byLabel = new Map<string, Block>();
  for (const block of sheet.blocks.filter((one) => !applied.has(one) && one.when !== 'never')) {
    const earlier = byLabel.get(block.label)?.declarations ?? [];
    byLabel.set(block.label, { ...block, declarations: [...earlier, ...block.declarations] });
  }
  return [...byLabel.values()]
    .flatMap((block) => {
      const lost = block.declarations.filter(matters);
      const changes = lost.filter(({ name }) => used.has(name)).length;
      return lost.length > 0 ? { block, lost, changes } : [];
    })
    .sort((a, b) => b.changes - a.changes);
}

function looksLikeTheme({ block, lost, changes }: Unread, { views, tokens }: Findings): boolean {
  if (block.when === 'unknown')
    return (
      changes > 0 &&
      /\bdark\b/i.test(block.label) &&
      ![...views.keys()].some((mode) => isDarkMode(mode))
    );
  const ids = tokens.map(({ id }) => id);
  const names = lost.map(({ name }) => name);
  const hasScheme = block.declarations.some(({ name }) => name === COLOUR_SCHEME);
  return block.selectors.some((selector) => {
    const markers = markersIn(selector);
    if (markers.length === 0 || namesComponent(markers, names, ids)) return false;
    const mayBePage = matchesPage(selector, markers);
    if (hasScheme || schemeInWords(markers) || namesTheme(markers))
      return mayBePage ? changes > 0 || lost.length >= MANY_COLOURS : changes * 4 > tokens.length;
    const isLoneClass = mayBePage && markers.every(({ name }) => name === 'class');
    const setsToken = names.some((name) => ids.includes(name));
    return changes * 2 >= tokens.length && (changes > 1 || (isLoneClass && setsToken));
  });
}

/** Warns of the rules that set colours under a selector or a condition that is no mode. */
export function warnOfUnreadRules(findings: Findings): void {
  const { views, warn } = findings;
  const describe = ({ block, lost }: Unread): string =>
    `${cite(block.label)} is not read as a mode, so what it gives to ${listVariables(lost.map(({ name }) => name))} is left out.`;
  const isForPage = ({ block }: Unread): boolean =>
    block.selectors.some((selector) =>
      [...views.values()].some(({ page }) => matchesPage(selector, page.markers)),
    );

  const all = listUnread(findings);
  const themes = all.filter((one) => looksLikeTheme(one, findings));
  const advice =
    'It looks like a theme. To read it, add it to --dark-selector or --light-selector.';
  for (const theme of themes) warn('unread-theme', `${describe(theme)} ${advice}`, theme.lost[0]);

  const others = all.filter((one) => !themes.includes(one));
  const conditional = others.filter(isForPage).slice(0, MOST_CONDITIONS);
  for (const one of conditional) warn('unapplied-rule', describe(one), one.lost[0]);

  // Components share a line. Programs look for its code, so themes have it where nothing else does.
  const rest = others.length > 0 ? others.filter((one) => !conditional.includes(one)) : themes;
  const [first, second] = rest;
  if (!first) return;
  const labels = listSome(rest.map(({ block }) => cite(block.label)));
  const summary = `${rest.length} rules set colours for a part of the page or a state of it, and are not read as modes: ${labels}.`;
  warn('unapplied-rule', second ? summary : describe(first), first.lost[0]);
}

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
    const outcome = `So most of the theme under ${cite(block.label)} is not read.`;
    if (beaten.length > 1 && beaten.length * 2 > block.declarations.length)
      warn('unread-theme', outcome, beaten[0]);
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
  const differs = (name: string): boolean => {
    const known = [bare, light, dark].map(({ colours }) => colours.get(name));
    return alone.some(({ colours }) => colours.has(name) && !known.includes(colours.get(name)));
  };
  const differing = chosen.map(({ variable }) => variable).filter(differs);
  const [first] = differing;
  if (first === undefined) return;
  const message = `The ways to ask for dark, such as a class and prefers-color-scheme, disagree on ${listVariables(differing)}. The dark mode takes what wins when all apply.`;
  warn('mode-mismatch', message, dark.values.get(first)?.declared);
}
