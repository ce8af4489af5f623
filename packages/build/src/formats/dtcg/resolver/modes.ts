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
  /** The open modifiers that make a difference, and the resolutions that differ in those alone. */
  narrow(isSame: (a: Resolution, b: Resolution) => boolean): [Modifier[], Resolution[]];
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

/** The context that the user holds each modifier to, for those that they name. */
function findHeld(modifiers: Modifier[], { root, context }: Reading): Map<Modifier, string> {
  const names = modifiers.map(({ name }) => name);
  const held = new Map<Modifier, string>();
  for (const [written, chosen] of Object.entries(context.options.contexts ?? {})) {
    const name = names.length > 0 && findName('modifier', written, names, root.file.path);
    for (const one of modifiers.filter((modifier) => modifier.name === name))
      held.set(one, findName(`${name} context`, chosen, one.contexts, root.file.path));
  }
  return held;
}

function haveSameColours({ colours: a }: Resolution, { colours: b }: Resolution): boolean {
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
export async function resolveModes(plan: Plan, reading: Reading): Promise<Resolved> {
  const held = findHeld(plan.modifiers, reading);
  const contextsOf = (modifier: Modifier): string[] =>
    modifier.contexts.filter((context) => context === (held.get(modifier) ?? context));
  const count = plan.modifiers.reduce((product, one) => product * contextsOf(one).length, 1);
  if (count > MOST_COMBINATIONS) {
    const message = `This resolver is over the limit of 1,024 combinations of contexts. ${PIN_ONE}`;
    throw pastLimit(reading.root, message);
  }
  const all = await resolveAll(plan, listChoices(plan.modifiers, contextsOf), reading);
  const byChoice = new Map(all.map((one) => [keyOf(one.choice), one]));
  const open = plan.modifiers.filter((modifier) => contextsOf(modifier).length > 1);
  const narrow: Resolved['narrow'] = (isSame) => {
    const isIdle = (modifier: Modifier): boolean =>
      all.every((one) => {
        const usual = byChoice.get(keyOf(new Map(one.choice).set(modifier, defaultOf(modifier))));
        return !usual || usual === one || isSame(one, usual);
      });
    const idle = open.filter(isIdle);
    return [
      open.filter((modifier) => !idle.includes(modifier)),
      all.filter(({ choice }) => idle.every((one) => choice.get(one) === defaultOf(one))),
    ];
  };

  const [varying, kept] = narrow(haveSameColours);
  const isHeldDark = [...all[0].choice].some(
    ([modifier, context]) => !varying.includes(modifier) && WORD_DARK.test(context),
  );
  const choices = kept.map(({ choice }) => choice);
  const names = varying.length > 0 ? nameModes(choices, varying) : [isHeldDark ? 'dark' : 'light'];
  const modes = new Map(kept.map((resolution, i) => [names[i] ?? '', resolution]));
  return { all, open, varying, modes, isHeldDark, narrow };
}
