import type { Report } from '@huewright/diagnostics';
import {
  isDarkMode,
  type ChartPalette,
  type TokenSet,
  type TokenSetMetadata,
} from '@huewright/tokens';
import { joinKept } from '../formats/dtcg/set/combine-kept';
import { hasDark, listChoices, modeFor, nameModes, THEME, toAxes, uniteModifiers } from './choices';
import { joinTokens, type Origin, type Sides } from './join-tokens';
import { keptPageOf } from './kept-page';

function joinPalettes({ light, dark }: Sides, report: Report): ChartPalette[] {
  const palettes = new Map<string, ChartPalette>();
  for (const palette of [...light.palettes, ...dark.palettes]) {
    const earlier = palettes.get(palette.slug);
    if (!earlier) palettes.set(palette.slug, { ...palette, extensions: undefined });
    else if (JSON.stringify(earlier.tokens) !== JSON.stringify(palette.tokens))
      report({
        severity: 'error',
        code: 'mode-mismatch',
        message: `The chart palette "${palette.slug}" lists other colours in dark than in light. Give both the same names, in the same order.`,
      });
  }
  return [...palettes.values()];
}

/** What each joined mode has in the set that it comes from. */
function byMode<T>(
  origins: Origin[],
  pick: (set: TokenSet) => Record<string, T> | undefined,
): Record<string, T> | undefined {
  const entries = origins.flatMap(({ mode, set, own }) => {
    const value = pick(set)?.[own];
    return value === undefined ? [] : [[mode, value]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function joinMetadata({ light, dark }: Sides, origins: Origin[]): TokenSetMetadata {
  const both = (key: Exclude<keyof TokenSetMetadata, 'codeThemes'>): string | undefined =>
    [...new Set([light.metadata[key], dark.metadata[key]])].filter(Boolean).join(' / ') ||
    undefined;
  const shared = (key: 'homepage' | 'version'): string | undefined =>
    light.metadata[key] === dark.metadata[key] ? light.metadata[key] : undefined;
  return {
    name: both('name') ?? '',
    description: both('description'),
    author: both('author'),
    licence: both('licence'),
    homepage: shared('homepage'),
    version: shared('version'),
    codeThemes: byMode(origins, (set) => set.metadata.codeThemes),
  };
}

/** One set with the modes `light` and `dark`, within each brand or other axis that the two have. */
export function joinModes(light: TokenSet, dark: TokenSet, report: Report): TokenSet {
  const sides = { light, dark };
  // A format with no notion of modes says `light`, so a light set given as dark proves nothing.
  if (light.modes.every((mode) => isDarkMode(mode, light)))
    report({
      severity: 'warning',
      code: 'mode-mismatch',
      message: `"${light.metadata.name}" is a dark palette, but was given as the light mode.`,
    });

  const theme = { name: THEME, contexts: ['light', 'dark'] };
  const otherAxes = [light, dark].map(({ axes = [] }) =>
    axes.filter((axis) => !hasDark(axis) && axis.name !== THEME),
  );
  const modifiers = [...uniteModifiers(otherAxes), theme];
  const choices = listChoices(modifiers);
  const names = nameModes(choices, modifiers);
  const origins = choices.map((choice, i): Origin => {
    const set = choice.get(theme) === 'dark' ? dark : light;
    return { mode: names[i] ?? '', choice, set, own: modeFor(set, choice) };
  });
  const axes = toAxes(modifiers, new Map(origins.map(({ mode, choice }) => [mode, choice])));
  const pairs = [...(light.pairs ?? []), ...(dark.pairs ?? [])];
  // Other formats' extensions describe a single file, so they stay behind.
  const kept = joinKept(light, dark, theme);
  const colours = byMode(origins, (set) => keptPageOf(set)?.colours);
  const page = colours && { ...keptPageOf(dark), ...keptPageOf(light), colours };
  const extensions = page ? { ...kept, css: { page } } : kept;
  return {
    metadata: joinMetadata(sides, origins),
    modes: names,
    ...(axes && { axes }),
    tokens: joinTokens(sides, origins, report),
    palettes: joinPalettes(sides, report),
    prefixes: { ...dark.prefixes, ...light.prefixes },
    backgrounds: byMode(origins, (set) => set.backgrounds),
    pairs: [...new Map(pairs.map((pair) => [JSON.stringify(pair), pair])).values()],
    ...(extensions && { extensions }),
  };
}

/** `brand-light` and `brand-dark` give `brand`. Names with no first word in common are joined. */
export function joinStems(light: string, dark: string): string {
  const lightWords = light.split(/(?=[-_. ])/);
  const darkWords = dark.split(/(?=[-_. ])/);
  const firstDifference = lightWords.findIndex((word, i) => word !== darkWords[i]);
  const common = firstDifference < 0 ? light : lightWords.slice(0, firstDifference).join('');
  return common || `${light}-${dark}`;
}
