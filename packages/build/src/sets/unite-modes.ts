import { hasValueIn, valueIn, type TokenSet } from '@huewright/tokens';
import {
  axesOf,
  choiceOf,
  contextIn,
  isSameName,
  listChoices,
  modeFor,
  nameModes,
} from './choices';
import { toAxes, uniteModifiers, type Choice, type Modifier } from './choices';

const keyOf = (choice: Choice): string => JSON.stringify([...choice.values()]);

/** Every mode of the sets, and one for each choice that only their axes together allow. */
function listModes(sets: TokenSet[], modifiers: Modifier[]): Map<string, Choice> {
  const modes = new Map<string, Choice>();
  for (const set of sets) {
    const earlier = [...modes.keys()];
    for (const mode of set.modes) {
      if (earlier.some((known) => isSameName(known, mode))) continue;
      const own = choiceOf(set, mode);
      modes.set(mode, new Map(modifiers.map((one) => [one, contextIn(own, one)])));
    }
  }
  if (modifiers.length < 2) return modes;
  const covered = new Set([...modes.values()].map(keyOf));
  const choices = listChoices(modifiers);
  const names = nameModes(choices, modifiers);
  for (const [i, choice] of choices.entries()) {
    const name = names[i] ?? '';
    if (!covered.has(keyOf(choice)) && !modes.has(name)) modes.set(name, choice);
  }
  return modes;
}

/** Gives a set's tokens their values in modes that it lacks: `dark-elm` takes what it has in `dark`. */
function fillModes(set: TokenSet, modes: Map<string, Choice>): TokenSet {
  const standIns = [...modes]
    .filter(([mode]) => !set.modes.includes(mode))
    .map(([mode, choice]) => [mode, modeFor(set, choice)] as const);
  // A token falls back on its first mode by itself, unless it is partial.
  const others = standIns.filter(([, own]) => own !== set.modes[0]);
  if (standIns.length === 0) return set;
  const tokens = set.tokens.map((token) => {
    const present = token.isPartial ? standIns.filter(([, own]) => hasValueIn(token, own)) : others;
    if (present.length === 0) return token;
    const added = Object.fromEntries(present.map(([mode, own]) => [mode, valueIn(token, own)]));
    return { ...token, values: { ...token.values, ...added } };
  });
  const pages = others.flatMap(([mode, own]) =>
    set.backgrounds?.[own] ? [[mode, set.backgrounds[own]]] : [],
  );
  return {
    ...set,
    tokens,
    ...(set.backgrounds && { backgrounds: { ...set.backgrounds, ...Object.fromEntries(pages) } }),
  };
}

/** Two sets with the modes and the axes of both. */
export function uniteModes(first: TokenSet, second: TokenSet): [TokenSet, TokenSet] {
  const modifiers = uniteModifiers([axesOf(first), axesOf(second)]);
  const modes = listModes([first, second], modifiers);
  const axes = toAxes(modifiers, modes);
  const shared = { modes: [...modes.keys()], ...(axes && { axes }) };
  return [
    { ...fillModes(first, modes), ...shared },
    { ...fillModes(second, modes), ...shared },
  ];
}
