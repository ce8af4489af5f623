// Finds the dark theme that goes by a name of its own, such as `.gl-dark` or `.acme-night`.
import type { ModeName } from '@huewright/tokens';
import { matchesPage } from '../cascade/match';
import type { Marker } from '../cascade/page';
import { haveSameColours, type View } from '../cascade/view';
import type { Block } from '../stylesheet/stylesheet';
import { COLOUR_SCHEME } from '../stylesheet/syntax';
import { pageOf, type Choice, type Look } from './choices';
import { isAmong, isNamedTheme, markersIn, schemeOf } from './markers';
import { namesComponent, namesTheme, schemeDeclaredIn, schemeInWords } from './words';

interface Candidate {
  markers: Marker[];
  scheme: ModeName;
  /** Whether `color-scheme` says so, and not only the name. */
  isDeclared: boolean;
  /** The variables that it sets. */
  sets: string[];
  /** How many of the page's colours it changes. */
  changes: number;
}

const listSet = ({ values }: View, page: View): string[] =>
  [...values].flatMap(([name, { declared }]) =>
    name === COLOUR_SCHEME || declared === page.values.get(name)?.declared ? [] : name,
  );

function listCandidates(blocks: Block[], page: View, look: Look): Candidate[] {
  const bare = look({ ...page.page, markers: [] });
  const worksAlone = (markers: Marker[]): boolean =>
    listSet(look({ ...page.page, markers }), bare).length > 0;
  const found = new Map<string, Candidate>();
  for (const block of blocks.filter(({ when }) => when === 'always'))
    for (const selector of block.selectors) {
      const markers = markersIn(selector);
      const declared = schemeDeclaredIn(block);
      const scheme = declared ?? schemeInWords(markers);
      const key = JSON.stringify(markers);
      if (!scheme || found.get(key)?.isDeclared || markers.every(schemeOf)) continue;
      // Atlassian lets a page show its dark theme as the light mode, which is neither of ours.
      const isCrossed = markers.some((marker) => (schemeOf(marker) ?? scheme) !== scheme);
      if (isCrossed || !matchesPage(selector, markers)) continue;
      // `.navbar.dark` only joins two things that work without each other.
      const parts = [markers.filter(schemeOf), markers.filter((marker) => !schemeOf(marker))];
      if (markers.some(schemeOf) && parts.some(worksAlone)) continue;
      const view = look({ ...page.page, markers });
      const changes = [...page.colours].filter(
        ([name, colour]) => (view.colours.get(name) ?? colour) !== colour,
      ).length;
      const sets = listSet(view, page);
      const isDeclared = declared !== undefined;
      const isComponent = namesComponent(markers, sets, isDeclared ? [] : [...page.colours.keys()]);
      if (isComponent && changes * 2 <= page.colours.size) continue;
      found.set(key, { markers, scheme, isDeclared, sets, changes });
    }
  return [...found.values()];
}

/** The plainest of the whole themes: `.acme-dark` before `.acme-dark-dimmed` or `.acme-dark.felt`. */
function pickMain(candidates: Candidate[]): Candidate | undefined {
  const addsTo = ({ markers }: Candidate, other: Candidate): boolean =>
    other.markers.length < markers.length && other.markers.every((one) => isAmong(one, markers));
  const plain = candidates.filter((one) => !candidates.some((other) => addsTo(one, other)));
  // Several named themes are each a mode already, and none has more right to be the dark one.
  if (plain.filter(({ markers }) => markers.every(isNamedTheme)).length > 1) return undefined;
  const most = Math.max(...plain.map(({ sets }) => sets.length));
  const rank = ({ markers }: Candidate): number =>
    schemeInWords(markers) ? markers.map(({ value }) => value).join().length : Number.MAX_VALUE;
  return plain.filter(({ sets }) => sets.length * 2 >= most).sort((a, b) => rank(a) - rank(b))[0];
}

/** The markers to add to each scheme, beside the usual ones that `light` and `dark` have. */
export function inferSchemes(
  blocks: Block[],
  { light, dark }: Record<ModeName, Choice>,
  look: Look,
): Partial<Record<ModeName, Marker[]>> {
  const page = look(pageOf([light]));
  const candidates = listCandidates(blocks, page, look);
  const lights = candidates.filter(({ scheme }) => scheme === 'light');
  const twinsOf = ({ sets }: Candidate): Candidate[] =>
    lights.filter((one) => sets.filter((name) => one.sets.includes(name)).length * 2 > sets.length);
  // With a light twin, it may be a theme though the bare page has none of its variables.
  const standsAlone = (one: Candidate): boolean =>
    (one.isDeclared || namesTheme(one.markers) || one.sets.length > page.colours.size) &&
    twinsOf(one).length > 0;

  // Beside a usual dark theme, a named one stays a mode of its own, and a small one is a variant.
  const usual = look(pageOf([dark]));
  const isNeeded = ({ markers, sets }: Candidate): boolean =>
    usual.colours.size === 0 ||
    haveSameColours(usual, page) ||
    (!markers.some(isNamedTheme) && sets.length > listSet(usual, page).length * 2);
  const night = pickMain(
    candidates.filter(
      (one) => one.scheme === 'dark' && isNeeded(one) && (one.changes > 0 || standsAlone(one)),
    ),
  );
  // A page that is light as it stands needs no other light theme.
  const day = pickMain(
    page.ownScheme === 'dark'
      ? lights.filter(({ changes }) => changes > 0)
      : (night ? twinsOf(night) : []).filter(({ changes }) => changes === 0),
  );
  return { light: day?.markers, dark: night?.markers };
}
