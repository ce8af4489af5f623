import {
  hasValueIn,
  indexTokens,
  LAYERS,
  valueIn,
  type Token,
  type TokenSet,
} from '@huewright/tokens';
import { assertDistinct, joinName, listNames, prefixOf, type Owner } from './names';
import type { CssOptions, ScssOptions } from './options';

/** Something with a name in the output: a token's colour, or a gradient through several. */
export type Variable =
  | { name: string; token: Token; stops?: undefined }
  | { name: string; stops: Token[]; slug: string; token?: undefined };

/** How a language spells the two things that a value is made of. */
export interface Spelling {
  colour(colour: string): string;
  /** Returns nothing where the name cannot be used. */
  reference(name: string, colour: string): string | undefined;
  /** What takes a variable's value away. Default: `initial`. */
  nothing?: string;
}

/** Spells a variable's value in one mode, or in two with `light-dark()`. */
export type Speller = (variable: Variable, modes: string[]) => string;

/** Whether a variable has a value in a mode. A gradient needs all of its stops. */
export const isSetIn = ({ token, stops }: Variable, mode: string): boolean =>
  token ? hasValueIn(token, mode) : stops.every((stop) => hasValueIn(stop, mode));

export const ownerOf = (variable: Variable): Owner =>
  variable.stops ? `the gradient of the palette "${variable.slug}"` : variable.token;

function listGradients(set: TokenSet, options: ScssOptions): Variable[] {
  const ramps = set.palettes.filter(({ type, tokens }) => type !== 'categorical' && tokens[1]);
  if (ramps.length === 0 || !(options.layers ?? LAYERS).includes('semantic')) return [];
  const tokenById = indexTokens(set);
  const prefix = prefixOf(set, options, 'semantic');
  return ramps.map(({ slug, tokens }) => ({
    name: joinName(prefix, ['gradient', slug], options),
    stops: tokens.map(tokenById),
    slug,
  }));
}

/** A set's tokens in source order, then its gradients. Throws when two share a name. */
export function listVariables(set: TokenSet, options: ScssOptions): Variable[] {
  const { tokens, names } = listNames(set, options);
  const variables = tokens
    .map((token, i): Variable => ({ name: names[i]!, token }))
    .concat(listGradients(set, options));
  assertDistinctNames(variables, ({ name }) => name);
  return variables;
}

/** The variables that an alias may point at: those that are written, or those of every layer. */
export function listTargets(set: TokenSet, written: Variable[], options: CssOptions): Variable[] {
  return options.keepReferences ? listVariables(set, { ...options, layers: LAYERS }) : written;
}

/** Checks for clashes among the names that a language makes of the variables' own. */
export function assertDistinctNames(
  variables: Variable[],
  nameOf: (variable: Variable) => string,
): void {
  const names = new Set(variables.map(nameOf));
  // Only a fault needs to know whose each name is.
  if (names.size === variables.length && !names.has('')) return;
  assertDistinct((claim) => variables.forEach((one) => claim(nameOf(one), ownerOf(one))));
}

export function createSpeller(
  targets: Variable[],
  { references = true }: ScssOptions,
  spelling: Spelling,
): Speller {
  const namesById = new Map<string, string>();
  if (references) targets.forEach(({ token, name }) => token && namesById.set(token.id, name));

  function spellIn(mode: string, token: Token, target?: string): string {
    const { colour, alias } = valueIn(token, mode);
    const id = target ?? alias;
    const name = id === undefined ? undefined : namesById.get(id);
    return (name && spelling.reference(name, colour)) || spelling.colour(colour);
  }

  function spell(modes: string[], token: Token, target?: string): string {
    const first = spellIn(modes[0] ?? '', token, target);
    const second = modes[1] === undefined ? first : spellIn(modes[1], token, target);
    return first === second ? first : `light-dark(${first}, ${second})`;
  }

  return (variable, modes) => {
    const { token, stops } = variable;
    if (!isSetIn(variable, modes[0] ?? '')) return spelling.nothing ?? 'initial';
    return token
      ? spell(modes, token)
      : `linear-gradient(to right, ${stops.map((stop) => spell(modes, stop, stop.id)).join(', ')})`;
  };
}
