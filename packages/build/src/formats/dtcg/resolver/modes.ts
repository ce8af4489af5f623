import { DiagnosticError, didYouMean } from '@huewright/diagnostics';
import { defaultOf, isSameName, listChoices, nameModes } from '../../../sets/choices';
import type { Choice, Modifier } from '../../../sets/choices';
import { pastLimit } from '../document/problems';
import type { Reading } from '../document/reading';
import type { Entry } from '../tokens/flatten';
import { resolveTokens, type Resolution } from '../tokens/resolve-tokens';
import type { Plan } from './plan';

export interface Resolved {
  /** The tokens of every choice, the defaults first. */
  all: [Resolution, ...Resolution[]];
  /** The modifiers that the user has left open, and of those the ones that change a colour. */
  open: Modifier[];
  varying: Modifier[];
  modes: Map<string, Resolution>;
  /** Whether every mode is dark, since a dark context is the only one left. */
  isHeldDark: boolean;
  /** The tokens of the same choice, but for the default context of one modifier. */
  withDefault(choice: Choice, modifier: Modifier): Resolution | undefined;
}

const MOST_COMBINATIONS = 1024;
const MOST_VALUES = 2_000_000;
const PIN_ONE = 'Choose a context for some modifiers with --context name=value.';
const WORD_DARK = /(^|[^a-z])[dD]ark(?![a-z])|^DARK$/;

/** The name among `known` that the user means. Throws where there is none. */
function findName(what: string, name: string, known: string[], file: string): string {
  const found = known.includes(name) ? name : known.find((one) => isSameName(one, name));
  if (found !== undefined) return found;
  const message = `There is no ${what} "${name}". Use one of: ${known.join(', ')}.${didYouMean(name, known)}`;
  throw new DiagnosticError([{ severity: 'error', code: 'invalid-option', message, file }]);
}

/** Returns a function from a modifier to its contexts: all, or the one that the user chose. */
function openContexts(
  modifiers: Modifier[],
  chosen: Record<string, string>,
  file: string,
): (modifier: Modifier) => string[] {
  const names = modifiers.map(({ name }) => name);
  const held = new Map<string, string>();
  if (modifiers.length > 0)
    for (const [name, context] of Object.entries(chosen))
      held.set(findName('modifier', name, names, file), context);
  return ({ name, contexts }) => {
    const context = held.get(name);
    return context === undefined
      ? contexts
      : [findName(`${name} context`, context, contexts, file)];
  };
}

function haveSameColours(a: Entry[], b: Entry[] = []): boolean {
  const isSame = ({ id, colour, target }: Entry, i: number): boolean =>
    id === b[i]?.id && colour === b[i].colour && target?.id === b[i].target?.id;
  return a.length === b.length && a.every(isSame);
}

const keyOf = (choice: Choice): string => JSON.stringify([...choice.values()]);

async function resolveAll(
  plan: Plan,
  choices: Choice[],
  reading: Reading,
): Promise<Resolved['all']> {
  const all: Resolution[] = [];
  let values = 0;
  for (const choice of choices) {
    const resolution = await resolveTokens(plan, choice, reading);
    all.push(resolution);
    values += resolution.colours.length + resolution.others.length;
    if (values > MOST_VALUES) {
      const message = `This resolver is over the limit of 2,000,000 values in all its contexts. ${PIN_ONE}`;
      throw pastLimit(reading.root, message);
    }
  }
  return all as Resolved['all'];
}

/** Resolves every combination of contexts. Only modifiers that change a colour make modes. */
export async function resolveModes(
  plan: Plan,
  chosen: Record<string, string>,
  reading: Reading,
): Promise<Resolved> {
  const contextsOf = openContexts(plan.modifiers, chosen, reading.root.file.path);
  const count = plan.modifiers.reduce((product, one) => product * contextsOf(one).length, 1);
  if (count > MOST_COMBINATIONS) {
    const message = `This resolver is over the limit of 1,024 combinations of contexts. ${PIN_ONE}`;
    throw pastLimit(reading.root, message);
  }
  const all = await resolveAll(plan, listChoices(plan.modifiers, contextsOf), reading);
  const byChoice = new Map(all.map((one) => [keyOf(one.choice), one]));
  const withDefault: Resolved['withDefault'] = (choice, modifier) =>
    byChoice.get(keyOf(new Map(choice).set(modifier, defaultOf(modifier))));

  const open = plan.modifiers.filter((modifier) => contextsOf(modifier).length > 1);
  const varying = open.filter((modifier) =>
    all.some((one) => !haveSameColours(one.colours, withDefault(one.choice, modifier)?.colours)),
  );
  const idle = open.filter((modifier) => !varying.includes(modifier));
  const kept = all.filter(({ choice }) => idle.every((one) => choice.get(one) === defaultOf(one)));
  const isHeldDark = [...all[0].choice].some(
    ([modifier, context]) => !varying.includes(modifier) && WORD_DARK.test(context),
  );
  const choices = kept.map(({ choice }) => choice);
  const names = varying.length > 0 ? nameModes(choices, varying) : [isHeldDark ? 'dark' : 'light'];
  const modes = new Map(kept.map((resolution, i) => [names[i] ?? '', resolution]));
  return { all, open, varying, modes, isHeldDark, withDefault };
}
