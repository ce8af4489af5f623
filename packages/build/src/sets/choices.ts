// A modifier is one choice that a page makes, such as its brand. A mode is one choice of each.
import { isDarkMode, schemeNamed, type Axis, type TokenSet } from '@huewright/tokens';

export interface Modifier {
  name: string;
  /** At least one. The first is the default. */
  contexts: string[];
  description?: string;
}

/** One context for each modifier. */
export type Choice = ReadonlyMap<Modifier, string>;

/** What the modifier of a set with plain modes is called. */
export const THEME = 'theme';

export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const defaultOf = ({ contexts }: Modifier): string => contexts[0] ?? '';

/** Whether this is the modifier that chooses between light and dark. */
export const hasDark = ({ contexts }: Modifier): boolean =>
  contexts.some((context) => schemeNamed(context) === 'dark');

/** Every choice that the modifiers allow, with the defaults first. */
export function listChoices(
  modifiers: readonly Modifier[],
  contextsOf = (modifier: Modifier): string[] => modifier.contexts,
): Choice[] {
  let choices: Choice[] = [new Map()];
  for (const modifier of modifiers)
    choices = choices.flatMap((start) =>
      contextsOf(modifier).map((context) => new Map(start).set(modifier, context)),
    );
  return choices;
}

/** The one among another input's modifiers that makes the same choice as `own`. */
export function findTwin<Other extends Modifier>(
  own: Modifier,
  others: readonly Other[],
): Other | undefined {
  const namesake = others.find(({ name }) => isSameName(name, own.name));
  return namesake ?? (hasDark(own) ? others.find(hasDark) : undefined);
}

/** The context that stands for `wanted`: its namesake, else plain dark or light, else the default. */
export function nearestContext(modifier: Modifier, wanted: string): string {
  const { contexts } = modifier;
  if (contexts.includes(wanted)) return wanted;
  const scheme = isDarkMode(wanted) ? 'dark' : 'light';
  return (
    contexts.find((context) => isSameName(context, wanted)) ??
    contexts.find((context) => schemeNamed(context) === scheme) ??
    defaultOf(modifier)
  );
}

/** The context of `own` in a choice, which may have been made among another input's modifiers. */
export function contextIn(choice: Choice, own: Modifier): string {
  const direct = choice.get(own);
  if (direct !== undefined) return direct;
  const twin = findTwin(own, [...choice.keys()]);
  const wanted = twin && choice.get(twin);
  return wanted === undefined ? defaultOf(own) : nearestContext(own, wanted);
}

/** The modifiers of several inputs as one list, in which twins share their contexts. */
export function uniteModifiers(lists: readonly (readonly Modifier[])[]): Modifier[] {
  const united: Modifier[] = [];
  for (const list of lists) {
    const earlier = [...united];
    for (const own of list) {
      const { name, contexts, description } = own;
      const twin = findTwin(own, earlier);
      if (!twin) united.push({ name, contexts: [...contexts], description });
      else {
        const isNew = (context: string): boolean =>
          !twin.contexts.some((known) => isSameName(known, context));
        twin.contexts.push(...contexts.filter(isNew));
      }
    }
  }
  return united;
}

/** A set's axes. Several modes with no axes count as one. */
export function axesOf({ axes, modes }: Pick<TokenSet, 'axes' | 'modes'>): Axis[] {
  if (axes) return axes;
  if (modes.length === 1) return [];
  const byMode = Object.fromEntries(modes.map((mode) => [mode, mode]));
  return [{ name: THEME, contexts: modes, byMode }];
}

/** The choice that one of a set's modes stands for. */
export const choiceOf = (set: TokenSet, mode: string): Choice =>
  new Map(axesOf(set).map((axis) => [axis, axis.byMode[mode] ?? defaultOf(axis)]));

/** The mode of a set that comes nearest to a choice. Light or dark counts for more than the rest. */
export function modeFor(set: TokenSet, choice: Choice): string {
  let { modes } = set;
  const axes = axesOf(set);
  for (const axis of [...axes.filter(hasDark), ...axes.filter((one) => !hasDark(one))]) {
    const context = contextIn(choice, axis);
    const matching = modes.filter((mode) => axis.byMode[mode] === context);
    if (matching.length > 0) modes = matching;
  }
  return modes[0] ?? '';
}

/** Names a mode after the context of the main modifier, then the others that are not defaults. */
export function nameModes(choices: readonly Choice[], modifiers: readonly Modifier[]): string[] {
  const main = modifiers.find(({ contexts }) => contexts.includes('dark')) ?? modifiers[0];
  const names = choices.map((choice) => {
    const others = modifiers.filter((one) => one !== main && choice.get(one) !== defaultOf(one));
    return [main, ...others].map((one) => one && choice.get(one)).join('-');
  });
  if (new Set(names).size === names.length) return names;
  return choices.map((choice) =>
    modifiers.map((one) => `${one.name}=${choice.get(one)}`).join(','),
  );
}

/** The axes of a set with these modes. A lone `theme` says no more than the modes do. */
export function toAxes(
  modifiers: readonly Modifier[],
  modes: ReadonlyMap<string, Choice>,
): Axis[] | undefined {
  if (modifiers.every(({ name }) => name === THEME)) return undefined;
  return modifiers.map((modifier) => ({
    name: modifier.name,
    contexts: modifier.contexts,
    byMode: Object.fromEntries([...modes].map(([mode, one]) => [mode, contextIn(one, modifier)])),
  }));
}
