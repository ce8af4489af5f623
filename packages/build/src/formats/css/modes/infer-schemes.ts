// Finds the dark theme that goes by a name of its own, such as `.gl-dark` or `.acme-night`.
import { parseCssColour, toOklch } from '@huewright/colour';
import type { ModeName } from '@huewright/tokens';
import { matchesPage, type Marker } from '../cascade/match';
import { haveSameColours, type View } from '../cascade/view';
import type { Block } from '../stylesheet/stylesheet';
import { COLOUR_SCHEME } from '../stylesheet/syntax';
import { pageOf, type Choice, type Look } from './find-axes';
import {
  isAmong,
  isNamedTheme,
  markersAgainst,
  markersIn,
  namesComponent,
  namesPage,
  namesTheme,
  placeAsKnown,
  schemeDeclaredIn,
  schemeInWords,
  schemeOf,
  usesWordOtherwise,
} from './markers';

/** Markers that say light or dark in a way that is not the usual one. */
interface Claim {
  markers: Marker[];
  scheme: ModeName;
  /** Whether `color-scheme` says so, and not only the name. */
  isDeclared?: boolean;
  /** Whether the selector names `:root`, `html` or `body`, so that it is no component's. */
  isForPage: boolean;
}

/** A claim, with what it does to the page. */
interface Candidate extends Claim {
  /** The variables that it sets. */
  sets: string[];
  /** How many of the page's colours it changes. */
  changes: number;
  /** Whether light and dark colours change places, as text and its page do. */
  inverts: boolean;
}

/** A change of OKLCH lightness that takes a colour from dark to light. */
const INVERTING_STEP = 0.4;

const listSet = ({ values }: View, page: View): string[] =>
  [...values].flatMap(([name, { declared }]) =>
    name === COLOUR_SCHEME || declared === page.values.get(name)?.declared ? [] : name,
  );

function listClaims(block: Block, worksAlone: (markers: Marker[]) => boolean): Claim[] {
  const declared = schemeDeclaredIn(block);
  return block.selectors.flatMap((selector): Claim | Claim[] => {
    const markers = markersIn(selector);
    if (!matchesPage(selector, markers)) return [];
    // Under `:root:not(.dark)`, the dark colours are those that the rule covers up.
    if (markers.length === 0)
      return markersAgainst(selector).flatMap((marker) => {
        const scheme = schemeOf(marker) ?? schemeInWords([marker]);
        return scheme ? { markers: [marker], scheme, isForPage: true } : [];
      });

    const scheme = declared ?? schemeInWords(markers);
    if (!scheme || markers.every(schemeOf)) return [];
    // Atlassian lets a page show its dark theme as the light mode, which is neither of ours.
    if (markers.some((marker) => (schemeOf(marker) ?? scheme) !== scheme)) return [];
    // `.navbar.dark` only joins two things that work without each other.
    const parts = [markers.filter(schemeOf), markers.filter((marker) => !schemeOf(marker))];
    if (markers.some(schemeOf) && parts.some(worksAlone)) return [];
    return { markers, scheme, isDeclared: !!declared, isForPage: namesPage(selector) };
  });
}

function measure(claim: Claim, view: View, page: View): Candidate {
  const lightness = (colour: string): number => (parseCssColour(colour) ? toOklch(colour).l : NaN);
  const steps = [...page.colours].flatMap(([name, before]) => {
    const after = view.colours.get(name) ?? before;
    return after === before ? [] : lightness(after) - lightness(before);
  });
  const inverts = [1, -1].every((way) => steps.some((step) => step * way > INVERTING_STEP));
  return { ...claim, sets: listSet(view, page), changes: steps.length, inverts };
}

/** A name that suggests something smaller than a theme needs the colours to say otherwise. */
function mayBeTheme(
  { markers, sets, changes, inverts, isDeclared }: Candidate,
  page: View,
): boolean {
  if (namesComponent(markers, sets, isDeclared ? [] : [...page.colours.keys()]))
    return inverts && changes * 2 > page.colours.size;
  return inverts || isDeclared || !usesWordOtherwise(markers);
}

function listCandidates(blocks: Block[], known: Marker[], page: View, look: Look): Candidate[] {
  const lookWith = (markers: Marker[]): View => look({ ...page.page, markers });
  const worksAlone = (markers: Marker[]): boolean =>
    listSet(lookWith(markers), lookWith([])).length > 0;

  const claims = new Map<string, Claim>();
  for (const block of blocks.filter(({ when }) => when === 'always'))
    for (const claim of listClaims(block, worksAlone)) {
      const markers = claim.markers.map((marker) => placeAsKnown(marker, known));
      const key = JSON.stringify(markers);
      const earlier = claims.get(key);
      const isForPage = claim.isForPage || !!earlier?.isForPage;
      claims.set(key, { ...(earlier?.isDeclared ? earlier : claim), markers, isForPage });
    }
  return [...claims.values()]
    .map((claim) => measure(claim, lookWith(claim.markers), page))
    .filter((candidate) => mayBeTheme(candidate, page));
}

/** The plainest of the whole themes: `.acme-dark` before `.acme-dark-dimmed` or `.acme-dark.felt`. */
function pickMain(candidates: Candidate[]): Candidate | undefined {
  const addsTo = ({ markers }: Candidate, other: Candidate): boolean =>
    other.markers.length < markers.length && other.markers.every((one) => isAmong(one, markers));
  const plain = candidates.filter((one) => !candidates.some((other) => addsTo(one, other)));
  // Several named themes are each a mode already, and none has more right to be the dark one.
  if (plain.filter(({ markers }) => markers.every(isNamedTheme)).length > 1) return undefined;
  const most = Math.max(...plain.map(({ sets }) => sets.length));
  const whole = plain.filter(({ sets }) => sets.length * 2 > most);
  const forPage = whole.filter(({ isForPage }) => isForPage);
  const rank = ({ markers }: Candidate): number =>
    schemeInWords(markers) ? markers.map(({ value }) => value).join().length : Number.MAX_VALUE;
  return (forPage.length > 0 ? forPage : whole).sort((a, b) => rank(a) - rank(b))[0];
}

/** The markers to add to each scheme, beside the usual ones that `light` and `dark` have. */
export function inferSchemes(
  blocks: Block[],
  known: Marker[],
  { light, dark }: Record<ModeName, Choice>,
  look: Look,
): Partial<Record<ModeName, Marker[]>> {
  const page = look(pageOf([light]));
  const candidates = listCandidates(blocks, known, page, look);
  const lights = candidates.filter(({ scheme }) => scheme === 'light');
  const twinsOf = ({ sets }: Candidate): Candidate[] =>
    lights.filter((one) => sets.filter((name) => one.sets.includes(name)).length * 2 > sets.length);
  // With a light twin, it may be a theme though the bare page has none of its variables.
  const standsAlone = (one: Candidate): boolean =>
    (one.isDeclared || namesTheme(one.markers) || one.sets.length > page.colours.size) &&
    twinsOf(one).length > 0;

  // Beside a usual dark theme, a named one stays a mode of its own, and a small one is a variant.
  const usual = look(pageOf([dark]));
  const hasUsual = usual.colours.size > 0 && !haveSameColours(usual, page);
  // It sets nothing where it comes from `light-dark()` alone.
  const usualSize = listSet(usual, page).length;
  const outdoesUsual = ({ markers, sets, isForPage }: Candidate): boolean =>
    (isForPage || namesTheme(markers) || (usualSize === 0 && !!schemeInWords(markers))) &&
    !markers.some(isNamedTheme) &&
    sets.length > usualSize * 2;
  const night = pickMain(
    candidates
      .filter((one) => one.scheme === 'dark' && (one.changes > 0 || standsAlone(one)))
      .filter((one) => !hasUsual || outdoesUsual(one)),
  );

  // With no dark theme to be found, a light one that inverts the page shows that the page is dark.
  const findsPageDark = ({ markers, inverts }: Candidate): boolean =>
    page.ownScheme === 'dark' ||
    (!night && !hasUsual && !page.ownScheme && (inverts || markers.every(schemeOf)));
  // A page that is light as it stands needs no other light theme.
  const day =
    pickMain(lights.filter((one) => one.changes > 0 && findsPageDark(one))) ??
    pickMain((night ? twinsOf(night) : []).filter(({ changes }) => changes === 0));
  return { light: day?.markers, dark: night?.markers };
}
