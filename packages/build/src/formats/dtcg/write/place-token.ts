// A resolver gives a token the value of the last context that has it. This works backwards: from a
// token's value in every choice, to the contexts that must hold it.
import type { JsonObject } from '@huewright/diagnostics';
import { hasDark, type Choice, type Modifier } from '../../../sets/choices';
import { VENDOR } from '../set/kept';
import { toName } from './write-paths';

/** A token in one choice. */
export interface Row {
  choice: Choice;
  /** Equal for rows that are written alike, and absent where the choice lacks the token. */
  key: string | undefined;
  write(): JsonObject;
}

export interface Table {
  path: string[];
  modifiers: Modifier[];
  /** One for each choice of the modifiers, the defaults first. */
  rows: Row[];
}

/** A token in one source: that of a context, or without one the base. */
export interface Placement {
  modifier?: Modifier;
  context?: string;
  path: string[];
  json: JsonObject;
}

const HELPERS = 'huewright-contexts';

const areAlike = (rows: Row[]): boolean => rows.every(({ key }) => key === rows[0]?.key);

/** Gives nothing where no context can settle the value, since it takes two modifiers at once. */
function placeDirectly({ path, modifiers, rows }: Table): Placement[] | undefined {
  const settled: { modifier: Modifier; context: string; row: Row }[] = [];
  let open = rows;
  for (const modifier of modifiers.toReversed()) {
    if (areAlike(open)) break;
    for (const context of modifier.contexts.toReversed()) {
      const within = open.filter(({ choice }) => choice.get(modifier) === context);
      const [row] = within;
      if (row?.key === undefined || !areAlike(within)) continue;
      settled.unshift({ modifier, context, row });
      open = open.filter(({ choice }) => choice.get(modifier) !== context);
    }
  }
  if (!areAlike(open)) return undefined;

  const base = open[0] ?? rows[0];
  const placements: Placement[] = base?.key === undefined ? [] : [{ path, json: base.write() }];
  for (const { modifier, context, row } of settled) {
    const undoesEarlier = placements.some((one) => one.modifier && one.modifier !== modifier);
    if (row.key !== base?.key || undoesEarlier)
      placements.push({ modifier, context, path, json: row.write() });
  }
  return placements;
}

/**
 * The first modifier writes a hidden token for each choice of the others. Each later one picks among
 * those with an alias, until the last is left with the token itself. So a modifier goes last if one of
 * its contexts lacks the token, as light does one that only dark has.
 */
function placeThroughHelpers({ path, ...table }: Table): Placement[] {
  const lacks = (modifier: Modifier, context: string | undefined): boolean =>
    table.rows.every(({ choice, key }) => choice.get(modifier) !== context || key === undefined);
  const withGap = table.modifiers.filter((one) => one.contexts.some((name) => lacks(one, name)));
  const last = withGap.find(hasDark) ?? withGap[0];
  const modifiers = last
    ? [...table.modifiers.filter((one) => one !== last), last]
    : table.modifiers;
  const rows = table.rows.filter(({ choice }) => !last || !lacks(last, choice.get(last)));
  const helperPath = (choice: Choice, from: number): string[] => {
    const words = modifiers.slice(from).map((one) => `${one.name}=${choice.get(one)}`);
    return words.length > 0 ? [HELPERS, toName(words.join(',')), ...path] : path;
  };
  const fallback = rows.find(({ key }) => key !== undefined);
  const placements = new Map<string, Placement>();
  for (const row of rows) {
    const {
      $ref,
      $value = { $ref },
      ...properties
    } = (row.key === undefined ? (fallback ?? row) : row).write();
    if (placements.size === 0 && !last)
      placements.set('', { path, json: { $value, ...properties } });
    for (const [i, modifier] of modifiers.entries()) {
      const context = row.choice.get(modifier);
      const value = i === 0 ? $value : `{${helperPath(row.choice, i).join('.')}}`;
      const isLast = i === modifiers.length - 1;
      const json = isLast
        ? { ...properties, $value: value }
        : { $type: properties.$type, $value: value, $extensions: { [VENDOR]: { hidden: true } } };
      const placement = { modifier, context, path: helperPath(row.choice, i + 1), json };
      const key = JSON.stringify([i, context, placement.path]);
      if (!placements.has(key)) placements.set(key, placement);
    }
  }
  return [...placements.values()];
}

export const placeToken = (table: Table): Placement[] =>
  placeDirectly(table) ?? placeThroughHelpers(table);
