import { parseCssColour } from '@huewright/colour';
import { createNamer, type Report } from '@huewright/diagnostics';
import {
  backgroundOf,
  hasValueIn,
  schemeNamed,
  targetsOf,
  valueIn,
  type Token,
  type TokenSet,
} from '@huewright/tokens';
import { METADATA_KEYS } from '../document/document';
import { spellReference } from '../expression/references';
import { quote } from '../problems';
import type { Keys } from '../syntax/node';
import { nest, treeOf, writeYaml, type Tree } from './yaml';

export interface ToThemeOptions {
  /** Told of what a theme file cannot hold. */
  report?: Report;
}

/** The set without what a theme file cannot hold, each part of which is reported. */
function keepWritable(set: TokenSet, report?: Report): TokenSet {
  const warn = (code: string, message: string): void =>
    report?.({ severity: 'warning', code, message });
  const coloursOf = ({ values }: Token): string[] =>
    Object.values(values).map(({ colour }) => colour);
  const tokens = set.tokens.filter((token) => {
    const odd = coloursOf(token).find((colour) => !parseCssColour(colour));
    if (odd)
      warn(
        'not-a-fixed-colour',
        `A theme holds only fixed colours, so it cannot hold ${quote(token.id)}, which is ${odd}.`,
      );
    const gap = set.modes.find((mode) => !hasValueIn(token, mode));
    if (gap !== undefined && !odd)
      warn(
        'missing-in-mode',
        `A theme cannot hold ${quote(token.id)}, which has no value in ${quote(gap)}.`,
      );
    return !odd && gap === undefined;
  });
  if (set.extensions?.vscode)
    warn(
      'rules-left-out',
      'The syntax rules are not tokens, and are left out. To have all of a theme in one file, use "huewright proof".',
    );
  const [first, second] = set.modes;
  if (second && !schemeNamed(first ?? ''))
    warn(
      'mode-renamed',
      `The first mode of a theme is light or dark, so ${quote(first)} loses its name.`,
    );
  const { axes = [] } = set;
  if (axes.length > 1)
    warn(
      'axes-left-out',
      `A theme has one list of modes, so ${axes.map(({ name }) => quote(name)).join(' and ')} are no longer chosen apart. Every combination is kept as a mode.`,
    );

  const ids = new Set(tokens.map(({ id }) => id));
  return {
    ...set,
    tokens,
    palettes: set.palettes
      .map((palette) => ({ ...palette, tokens: palette.tokens.filter((id) => ids.has(id)) }))
      .filter(({ tokens }) => tokens.length > 0),
    pairs: set.pairs?.filter(
      ({ foreground, background }) => ids.has(foreground) && ids.has(background),
    ),
  };
}

interface Named {
  token: Token;
  section: 'palette' | 'vars';
  name: string;
}

/** Brackets and `$` would end a reference, and `<<` is YAML's own. */
const toKey = (text: string): string => text.replace(/[$(){}]|<</g, '-').trim() || '-';

const toModeName = (mode: string): string =>
  mode.replace(/[^\p{L}\p{N}_-]+/gu, '-').replace(/^(?![\p{L}_])/u, 'mode-');

/** Numbered names are written as lists. */
const keysOf = (name: string): Keys =>
  name.split('.').map((key) => (/^[1-9]\d{0,5}$/.test(key) ? Number(key) : key));

function nameTokens(tokens: Token[]): Map<string, Named> {
  const namers = { palette: createNamer(), vars: createNamer() };
  return new Map(
    tokens.map((token) => {
      const section = token.layer === 'raw' ? 'palette' : 'vars';
      const name = token.path.map(toKey).join('.');
      // A var called `palette.x` would be hidden by the palette's own `x`.
      const visible = section === 'vars' ? name.replace(/^palette\./, 'palette-') : name;
      return [token.id, { token, section, name: namers[section](visible) }];
    }),
  );
}

/** A token with the set's page colour in every mode: one of its own where there is one. */
function findPage(set: TokenSet): Token | undefined {
  const { backgrounds = {}, modes, tokens } = set;
  if (Object.keys(backgrounds).length === 0) return;
  const values = modes.map((mode) => [mode, { colour: backgroundOf(set, mode) }] as const);
  const page: Token = {
    id: '\0page',
    path: ['page'],
    layer: 'semantic',
    values: Object.fromEntries(values),
  };
  const isPage = (token: Token): boolean =>
    token.layer !== 'raw' &&
    /page|background|bg|surface/i.test(token.path.join('.')) &&
    modes.every((mode) => valueIn(token, mode).colour === valueIn(page, mode).colour);
  return tokens.find(isPage) ?? page;
}

/** Writes a token set as a theme file: raw tokens in `palette`, the others in `vars`. */
export function toTheme(tokenSet: TokenSet, { report }: ToThemeOptions = {}): string {
  const set = keepWritable(tokenSet, report);
  const { metadata, tokens } = set;
  const [first = 'light', ...others] = set.modes;
  const page = findPage(set);
  const named = nameTokens(page && !tokens.includes(page) ? [...tokens, page] : tokens);

  const referTo = (id: string): string =>
    spellReference(named.get(id)!.section, named.get(id)!.name);
  function textIn({ token, section }: Named, mode: string): string {
    const { colour, alias } = valueIn(token, mode);
    const target = alias === undefined ? undefined : named.get(alias);
    const canSee = target && (section === 'vars' || target.section === 'palette');
    return canSee && valueIn(target.token, mode).colour === colour ? referTo(alias!) : colour;
  }
  function layersIn(mode: string): Record<string, Tree> {
    const changed = [...named.values()].filter(
      (each) => mode === first || textIn(each, mode) !== textIn(each, first),
    );
    const layer = (wanted: Named['section']): Tree =>
      nest(
        changed
          .filter(({ section }) => section === wanted)
          .map((each) => ({ keys: keysOf(each.name), value: textIn(each, mode) })),
      );
    return { palette: layer('palette'), vars: layer('vars') };
  }

  const uniqueMode = createNamer();
  const uniqueSlug = createNamer();
  const type = schemeNamed(first);
  return writeYaml(
    treeOf({
      config: treeOf({
        name: metadata.name,
        type,
        ...Object.fromEntries(METADATA_KEYS.map((key) => [key, metadata[key]])),
      }),
      ...layersIn(first),
      modes: new Map(others.map((mode) => [uniqueMode(toModeName(mode)), treeOf(layersIn(mode))])),
      charts: new Map(
        set.palettes.map(({ slug, type, name, description, tags, background, tokens, ...rest }) => [
          uniqueSlug(toKey(slug).replaceAll('.', '-')),
          treeOf({
            type,
            name,
            description,
            tags,
            background,
            ...targetsOf(rest),
            colours: tokens.map(referTo),
          }),
        ]),
      ),
      background: page && referTo(page.id),
      pairs: set.pairs?.map(({ foreground, background, ratio }) =>
        treeOf({ foreground: referTo(foreground), background: referTo(background), ratio }),
      ),
    }),
  );
}
