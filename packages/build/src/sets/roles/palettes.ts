import type { Report } from '@huewright/diagnostics';
import {
  BACKGROUNDS,
  createTokenSet,
  resolvePalettes,
  targetsOf,
  type ChartPalette,
  type PaletteType,
  type Token,
  type TokenSet,
} from '@huewright/tokens';
import type { Chart } from '../../config/config';
import { nameOf, toWords, type TokenFinder } from '../find-token';
import { BESIDE_RUNS, FOR_DARK, FOR_LIGHT, RUNS } from './conventions';
import type { Names } from './names';

const NUMBERED = /^(.+)-(\d+)(?:-colou?r)?$/;
/** Our swatch files end with a group of the colours that are in no palette. */
const LEFT_OVER = /^other-colours(?:-dark)?$/;

const numberOf = (token: Token): number => Number(NUMBERED.exec(toWords(nameOf(token)))?.[2]);
const typeNamed = (name: string): PaletteType | undefined =>
  (Object.keys(RUNS) as PaletteType[]).find((type) => RUNS[type].test(name));
const idsOf = (tokens: Token[]): string[] => [...new Set(tokens.map(({ id }) => id))];
const inOrder = (tokens: Token[]): Token[] =>
  tokens.map(numberOf).some(Number.isNaN)
    ? tokens
    : tokens.toSorted((a, b) => numberOf(a) - numberOf(b));

function namedPalette(chart: Chart, { select }: TokenFinder, report: Report): ChartPalette {
  const { tokens: slug, type } = typeof chart === 'string' ? { tokens: chart } : chart;
  const tokens = slug
    .split(',')
    .flatMap((name) => inOrder(select(name.trim(), 'A chart palette', report)));
  return { slug, type: type ?? typeNamed(toWords(slug)) ?? 'categorical', tokens: idsOf(tokens) };
}

/** Our own palettes, once written as CSS or Sass, have only their names to bring back their targets. */
function builtInPalettes({ called }: Names): ChartPalette[] {
  return createTokenSet().palettes.flatMap((palette) => {
    const { slug, type } = palette;
    const tokens = called(...palette.tokens);
    const goesOn = called(`${slug}-0`, `${slug}-${tokens.length + 1}`).some(
      (one) => !tokens.includes(one),
    );
    // Anyone may call a run `series`, so those are left to be found as runs.
    if (tokens.length < palette.tokens.length || goesOn || typeNamed(slug)) return [];
    return { slug, type, tokens: idsOf(tokens), ...targetsOf(palette) };
  });
}

/** In a file with one mode, what is named as dark goes on the usual dark page. */
const onItsPage = (palette: ChartPalette, name: string, { modes }: TokenSet): ChartPalette =>
  modes.join() === 'light' && FOR_DARK.test(name)
    ? { ...palette, background: BACKGROUNDS.dark }
    : palette;

function numberedRuns(set: TokenSet, { all }: Names): ChartPalette[] {
  const runs = new Map<string, Token[]>();
  for (const [name, token] of all) {
    const stem = NUMBERED.exec(name)?.[1];
    if (stem && !runs.get(stem)?.push(token)) runs.set(stem, [token]);
  }
  return [...runs].flatMap(([slug, members]) => {
    const type = typeNamed(slug);
    if (!type || BESIDE_RUNS.test(slug)) return [];
    const tokens = inOrder(members);
    // Series count from 0 or 1. `chart-100` onwards are the shades of one colour.
    const isRun =
      type === 'categorical' ? tokens.length > 1 && numberOf(tokens[0]!) <= 1 : tokens.length > 2;
    // Where there are modes, `dark-chart-1` is only what one of them draws on.
    const isOfOneMode = set.modes.length > 1 && (FOR_DARK.test(slug) || FOR_LIGHT.test(slug));
    if (!isRun || (isOfOneMode && type === 'categorical')) return [];
    const marks = type === 'categorical' && set.extensions?.fills ? 'fills' : undefined;
    return onItsPage({ slug, type, tokens: idsOf(tokens), ...(marks && { marks }) }, slug, set);
  });
}

/** A swatch file keeps no page or targets, so ours get them back from their names and colours. */
function ownPalettes(set: TokenSet): ChartPalette[] {
  if (!set.extensions?.swatches) return set.palettes;
  const whole = createTokenSet();
  const builtIn = whole.modes.flatMap((mode) => resolvePalettes(whole, mode));
  const read = resolvePalettes(set, set.modes[0]!);
  return set.palettes.flatMap((palette, i) => {
    if (LEFT_OVER.test(palette.slug)) return [];
    const same = builtIn.find(
      ({ slug, colours }) =>
        palette.slug.includes(slug) && colours.join() === read[i]!.colours.join(),
    );
    if (!same && !typeNamed(palette.slug)) return palette;
    const restored = { ...palette, ...(same && { type: same.type, ...targetsOf(same) }) };
    return onItsPage(restored, `${toWords(set.metadata.name)}-${palette.slug}`, set);
  });
}

/** Adds those of `later` that share no token with a palette that is there. */
function addUnclaimed(earlier: ChartPalette[], later: ChartPalette[]): ChartPalette[] {
  const claimed = new Set(earlier.flatMap(({ tokens }) => tokens));
  return [...earlier, ...later.filter(({ tokens }) => !tokens.some((id) => claimed.has(id)))];
}

/** The palettes that were asked for, then the set's own, then those that its names point to. */
export function findPalettes(
  set: TokenSet,
  charts: readonly Chart[],
  { names, finder, report }: { names: Names; finder: TokenFinder; report: Report },
): ChartPalette[] {
  const named = charts
    .map((chart) => namedPalette(chart, finder, report))
    .filter(({ tokens }) => tokens.length > 0);
  return [ownPalettes(set), builtInPalettes(names), numberedRuns(set, names)].reduce(
    addUnclaimed,
    named,
  );
}
