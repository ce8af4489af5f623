import { valueIn, type Token, type TokenSet } from '@huewright/tokens';
import { escapeName, escapeValue } from './escape';
import { assertOneOf, DARK_MODES, selectModes, type CssOptions } from './options';
import { markerOf, splitSelector, whenMarked, whenUnmarked } from './selectors';
import { createSpeller, type Spelling, type Variable } from './variables';

export interface Declaration {
  property: string;
  value: string;
  comment?: string;
}

export interface Rule {
  /** The at-rule that holds this one. */
  within?: string;
  selectors: string[];
  declarations: Declaration[];
}

export const toProperty = (name: string): string => `--${escapeName(name)}`;
export const toReference = (name: string): string => `var(--${escapeName(name)})`;
export const CSS_SPELLING: Spelling = { colour: escapeValue, reference: toReference };

const SCHEMES = ['light', 'dark'];

/**
 * A `var()` is filled in where it is declared, not where it is used. So an alias must be declared
 * again wherever the mode changes, even though its text stays the same.
 */
function changesWithMode(token: Token, modes: string[]): boolean {
  const { colour, alias } = valueIn(token, modes[0]!);
  return (
    colour.includes('var(') ||
    modes.some((mode) => {
      const other = valueIn(token, mode);
      return other.colour !== colour || other.alias !== alias;
    })
  );
}

/** The rules that declare the variables, and switch them between modes. */
export function createRules(set: TokenSet, variables: Variable[], options: CssOptions): Rule[] {
  const { selector = ':root', darkMode = 'auto' } = options;
  assertOneOf('dark-mode strategy', darkMode, DARK_MODES);
  const scopes = splitSelector(selector);
  const modes = selectModes(set, options);
  const [first, ...rest] = modes;
  const spell = createSpeller(variables, options, CSS_SPELLING);

  const declareAll = (inModes: string[]): Declaration[] =>
    variables.map((one) => ({
      property: toProperty(one.name),
      value: spell(one, inModes),
      comment: one.token?.description,
    }));
  if (rest.length === 0) return [{ selectors: scopes, declarations: declareAll(modes) }];

  const changing = variables.filter(({ token, stops }) =>
    token ? changesWithMode(token, modes) : stops.some((stop) => changesWithMode(stop, modes)),
  );
  const declareChanges = (...inModes: string[]): Declaration[] =>
    changing.map((one) => ({ property: toProperty(one.name), value: spell(one, inModes) }));

  // No media query reaches a mode of another name, so it takes a marker under every strategy.
  const marked = modes.filter((mode) => darkMode !== 'media' || !SCHEMES.includes(mode));
  const markers = (except?: string): string[] =>
    marked.filter((mode) => mode !== except).map((mode) => markerOf(mode, darkMode));
  const select = (mode: string): string[] =>
    marked.includes(mode)
      ? scopes.flatMap((scope) => whenMarked(scope, markerOf(mode, darkMode), markers(mode)))
      : [];
  const ruleFor = (mode: string): Rule => ({
    selectors: select(mode),
    declarations: declareChanges(mode),
  });

  if (darkMode === 'light-dark' && SCHEMES.every((scheme) => modes.includes(scheme))) {
    const others = modes.filter((mode) => !SCHEMES.includes(mode));
    const undoOthers = others.length > 0 ? SCHEMES.flatMap(select) : [];
    return [
      { selectors: scopes, declarations: [{ property: 'color-scheme', value: 'light dark' }] },
      ...SCHEMES.map((scheme): Rule => ({
        selectors: select(scheme),
        declarations: [{ property: 'color-scheme', value: scheme }],
      })),
      { selectors: [...scopes, ...undoOthers], declarations: declareAll(SCHEMES) },
      ...others.map(ruleFor),
    ];
  }

  const followsSystem = darkMode !== 'attribute' && darkMode !== 'class';
  const preferred = rest.filter((mode) => followsSystem && SCHEMES.includes(mode));
  return [
    { selectors: [...scopes, ...select(first)], declarations: declareAll([first]) },
    ...preferred.map((mode) => ({
      within: `@media (prefers-color-scheme: ${mode})`,
      selectors: scopes.map((scope) => whenUnmarked(scope, markers(mode))),
      declarations: declareChanges(mode),
    })),
    ...rest.filter((mode) => marked.includes(mode)).map(ruleFor),
  ].filter(({ declarations }) => declarations.length > 0);
}
