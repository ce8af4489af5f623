import { valueIn, type Token } from '@huewright/tokens';
import { escapeName, escapeValue } from '../escape';
import type { Spelling, Variable } from '../variables';

export interface Declaration {
  property: string;
  value: string;
  comment?: string;
}

export interface Rule {
  /** The at-rules that hold this one, outermost first. */
  within?: string[];
  selectors: string[];
  declarations: Declaration[];
}

export const toProperty = (name: string): string => `--${escapeName(name)}`;
const toReference = (name: string): string => `var(--${escapeName(name)})`;

/** Whether the variable `name` would be declared as itself, were it given this colour. */
export const namesItself = (name: string, colour: string): boolean =>
  colour.includes('var(') && isLeftToPage({ property: toProperty(name), value: colour });

export const CSS_SPELLING: Spelling = {
  colour: escapeValue,
  // A variable that is left to the page may be missing, so what refers to it needs its fallback.
  reference: (name, colour) => (namesItself(name, colour) ? undefined : toReference(name)),
};

/** What a Tailwind class holds to follow a variable, which goes by `name`. */
export function linkTo(name: string, { token }: Variable): string {
  const colours = Object.values(token?.values ?? {}).map(({ colour }) => colour);
  const own = colours.find((colour) => namesItself(name, colour));
  return own === undefined ? toReference(name) : escapeValue(own);
}

/** Declares each variable, with its token's description. */
export function declare(variables: Variable[], spell: (one: Variable) => string): Declaration[] {
  return variables.map((one) => ({
    property: toProperty(one.name),
    value: spell(one),
    comment: one.token?.description,
  }));
}

/** For a rule that declares variables again, where their descriptions need not be repeated. */
export const withoutComments = (declarations: Declaration[]): Declaration[] =>
  declarations.map(({ property, value }) => ({ property, value }));

/**
 * A `var()` is filled in where it is declared, not where it is used. So an alias must be declared
 * again wherever the mode changes, even though its text stays the same.
 */
function tokenChanges(token: Token, [first, ...rest]: [string, ...string[]]): boolean {
  const { colour, alias } = valueIn(token, first);
  return (
    token.isPartial === true ||
    colour.includes('var(') ||
    rest.some((mode) => {
      const other = valueIn(token, mode);
      return other.colour !== colour || other.alias !== alias;
    })
  );
}

export function changesWithMode({ token, stops }: Variable, modes: [string, ...string[]]): boolean {
  return token ? tokenChanges(token, modes) : stops.some((stop) => tokenChanges(stop, modes));
}

/**
 * `--host: var(--host)` and `--ink: rgb(var(--ink))` mean the page's own variable, which declaring
 * it would wipe out.
 */
export function isLeftToPage({ property, value }: Declaration): boolean {
  if (value.length <= property.length || !value.includes(property) || value.startsWith('"'))
    return false;
  return [...value.matchAll(/var\(\s*([^\s,()]+)/g)].some(([, name]) => name === property);
}
