import { inGamut } from '@huewright/colour';
import type { Report } from '@huewright/diagnostics';
import { valueIn, type Token, type TokenSet } from '@huewright/tokens';
import { METADATA_KEYS } from '../compile/metadata';
import { spellReference } from '../expression/references';
import { quote } from '../problems';
import { nest } from './nest';
import { treeOf, writeYaml, type Tree } from './yaml';

export interface ToThemeOptions {
  /** Told of what a theme file cannot hold. */
  report?: Report;
}

type Named = { token: Token; section: 'palette' | 'vars'; keys: string[] };

/** Returns a function that adds `-2`, `-3`, … to a name that it has given out before. */
export function createNamer(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (counts.has(unique))
      unique = `${name}-${counts.set(name, counts.get(name)! + 1).get(name)}`;
    counts.set(unique, 1);
    return unique;
  };
}

/** Brackets and `$` would end a reference, and `<<` is YAML's own. */
const toKey = (text: string): string => text.replace(/[$(){}]|<</g, '-').trim() || '-';

function nameTokens({ tokens }: TokenSet): Map<string, Named> {
  const namers = { palette: createNamer(), vars: createNamer() };
  return new Map(
    tokens.map((token) => {
      const section = token.layer === 'raw' ? 'palette' : 'vars';
      // A var called `palette.x` would be hidden by the palette's own `x`.
      const name = token.path.map(toKey).join('.');
      const visible = section === 'vars' ? name.replace(/^palette\./, 'palette-') : name;
      return [token.id, { token, section, keys: namers[section](visible).split('.') }];
    }),
  );
}

function reportLosses(set: TokenSet, report: Report): void {
  const warn = (code: string, message: string): void =>
    report({ severity: 'warning', code, message });
  const wide = set.tokens.filter(({ values }) =>
    Object.values(values).some(({ colour }) => !inGamut(colour)),
  );
  if (wide[0])
    warn(
      'outside-srgb',
      `A theme clips its colours to sRGB as it builds, which changes ${wide.length} of these, such as ${quote(wide[0].id)}.`,
    );
  if (set.extensions?.vscode)
    warn(
      'rules-left-out',
      'The syntax rules are not tokens, and are left out. To have all of a theme in one file, use "huewright proof".',
    );
}

/** Writes a token set as a theme file: raw tokens in `palette`, the others in `vars`. */
export function toTheme(set: TokenSet, { report }: ToThemeOptions = {}): string {
  if (report) reportLosses(set, report);
  const named = nameTokens(set);
  const referTo = (id: string): string => {
    const { section, keys } = named.get(id)!;
    return spellReference(section, keys.join('.'));
  };
  const textIn = ({ token, section }: Named, mode: string): string => {
    const { colour, alias } = valueIn(token, mode);
    const target = alias === undefined ? undefined : named.get(alias);
    const canSee = target && (section === 'vars' || target.section === 'palette');
    return canSee && valueIn(target.token, mode).colour === colour ? referTo(alias!) : colour;
  };

  const [first = 'light', ...others] = set.modes;
  const vars = [...named.values()].filter(({ section }) => section === 'vars');
  const palette = [...named.values()].filter(({ section }) => section === 'palette');
  const { backgrounds } = set;
  const pageName = [...named.values()].reduce(
    (name, { keys }) => (keys[0] === name ? `${name}-page` : name),
    'page',
  );
  const pageIn = (mode: string): string | undefined =>
    backgrounds &&
    (Object.hasOwn(backgrounds, mode) ? backgrounds[mode] : Object.values(backgrounds)[0]);

  const layersIn = (mode: string): Record<string, Tree> => {
    const leaves = (tokens: Named[]): { keys: string[]; value: unknown }[] =>
      tokens
        .filter((token) => mode === first || textIn(token, mode) !== textIn(token, first))
        .map((token) => ({ keys: token.keys, value: textIn(token, mode) }));
    const page =
      pageIn(mode) && (mode === first || pageIn(mode) !== pageIn(first))
        ? [{ keys: [pageName], value: pageIn(mode) }]
        : [];
    return { palette: nest(leaves(palette)), vars: nest([...leaves(vars), ...page]) };
  };

  const nameMode = createNamer();
  const isScheme = first === 'light' || first === 'dark';
  nameMode(isScheme ? first : 'light');
  const modeName = (mode: string): string =>
    nameMode(mode.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^(?![\p{L}_])/u, 'mode-'));
  const nameChart = createNamer();
  const { metadata } = set;
  return writeYaml(
    treeOf({
      config: treeOf({
        name: metadata.name,
        type: isScheme ? first : undefined,
        ...Object.fromEntries(METADATA_KEYS.map((key) => [key, metadata[key]])),
      }),
      ...layersIn(first),
      modes: new Map(others.map((mode) => [modeName(mode), treeOf(layersIn(mode))])),
      background: pageIn(first) && `$${pageName}`,
      charts: new Map(
        set.palettes.map(({ slug, type, name, description, tags, tokens }) => [
          nameChart(toKey(slug).replaceAll('.', '-')),
          treeOf({ type, name, description, tags, colours: tokens.map(referTo) }),
        ]),
      ),
      pairs: set.pairs?.map(({ foreground, background, ratio }) =>
        treeOf({ foreground: referTo(foreground), background: referTo(background), ratio }),
      ),
    }),
  );
}
