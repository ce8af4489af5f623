import { DiagnosticError, didYouMean } from '@huewright/diagnostics';
import type { Entry } from '../tokens/flatten';
import { pastLimit, type Reading } from '../document/reading';
import { resolveTokens, type Resolution } from '../tokens/resolve-tokens';
import type { Step } from './read-resolver';

/** One context for each step, and the tokens that they give together. */
interface Combination extends Resolution {
  choice: string[];
}

const MOST_COMBINATIONS = 1024;
const MOST_VALUES = 2_000_000;
const PIN_ONE = 'Choose a context for some modifiers with --context name=value.';

function unknownChoice(what: string, name: string, known: string[], file: string): DiagnosticError {
  const message = `There is no ${what} "${name}". Use one of: ${known.join(', ')}.${didYouMean(name, known)}`;
  return new DiagnosticError([{ severity: 'error', code: 'invalid-option', message, file }]);
}

/** The contexts that each step may take: all of them, or the one that the user chose. */
function openContexts(steps: Step[], chosen: Record<string, string>, file: string): string[][] {
  const modifiers = steps.filter(({ isModifier }) => isModifier).map(({ name }) => name);
  for (const name of Object.keys(chosen))
    if (modifiers.length > 0 && !modifiers.includes(name))
      throw unknownChoice('modifier', name, modifiers, file);
  return steps.map(({ name, isModifier, contexts }) => {
    const all = [...contexts.keys()];
    if (!isModifier || !Object.hasOwn(chosen, name)) return all;
    if (contexts.has(chosen[name]!)) return [chosen[name]!];
    throw unknownChoice(`${name} context`, chosen[name]!, all, file);
  });
}

function haveSameColours(a: Entry[], b: Entry[]): boolean {
  const isSame = ({ id, colour, target }: Entry, i: number): boolean =>
    id === b[i]!.id && colour === b[i]!.colour && target?.id === b[i]!.target?.id;
  return a.length === b.length && a.every(isSame);
}

/** Names a mode after its main context, then the other contexts that are not defaults. */
function nameModes(choices: string[][], varying: number[], steps: Step[]): string[] {
  if (varying.length === 0) return [choices[0]!.includes('dark') ? 'dark' : 'light'];
  const main = varying.find((i) => steps[i]!.contexts.has('dark')) ?? varying[0]!;
  const names = choices.map((choice) => {
    const others = varying.filter((i) => i !== main && choice[i] !== choices[0]![i]);
    return [main, ...others].map((i) => choice[i]).join('-');
  });
  if (new Set(names).size === names.length) return names;
  return choices.map((choice) => varying.map((i) => `${steps[i]!.name}=${choice[i]}`).join(','));
}

/** Resolves every combination of contexts. Only modifiers that change a colour make modes. */
export function resolveModes(
  steps: Step[],
  chosen: Record<string, string>,
  reading: Reading,
): { modes: Map<string, Resolution>; skipped: Map<string, unknown> } {
  const options = openContexts(steps, chosen, reading.root.file.path);
  if (options.reduce((product, { length }) => product * length, 1) > MOST_COMBINATIONS)
    throw pastLimit(
      reading.root,
      `This resolver is over the limit of 1,024 combinations of contexts. ${PIN_ONE}`,
    );
  const choices = options.reduce<string[][]>(
    (starts, contexts) => starts.flatMap((start) => contexts.map((context) => [...start, context])),
    [[]],
  );

  let values = 0;
  const skipped = new Map<string, unknown>();
  const combinations = new Map<string, Combination>();
  for (const choice of choices) {
    const resolution = resolveTokens(
      steps.flatMap(({ contexts }, i) => contexts.get(choice[i]!)!),
      reading,
    );
    values += resolution.colours.length + resolution.others.length;
    if (values > MOST_VALUES)
      throw pastLimit(
        reading.root,
        `This resolver is over the limit of 2,000,000 values in all its contexts. ${PIN_ONE}`,
      );
    for (const { id, type } of resolution.others) skipped.set(id, type);
    combinations.set(JSON.stringify(choice), { ...resolution, choice });
  }

  const all = [...combinations.values()];
  const withDefault = (choice: string[], i: number): Combination =>
    combinations.get(JSON.stringify(choice.with(i, options[i]![0]!)))!;
  const varying = [...steps.keys()].filter(
    (i) =>
      options[i]!.length > 1 &&
      all.some(({ choice, colours }) => !haveSameColours(colours, withDefault(choice, i).colours)),
  );
  const kept = all.filter(({ choice }) =>
    choice.every((context, i) => varying.includes(i) || context === options[i]![0]),
  );
  const names = nameModes(
    kept.map(({ choice }) => choice),
    varying,
    steps,
  );
  return { modes: new Map(kept.map((resolution, i) => [names[i]!, resolution])), skipped };
}
