import type { Choice } from '../../../sets/choices';
import { readColourText } from '../../shared/colour-text';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import type { Plan } from '../resolver/plan';
import { flatten, type Entry, type GroupEntry } from './flatten';
import type { Leaf } from './leaf';
import { readPlainHex } from './read-colour';
import { mergeSources, type Tree } from './tree';
import { warnOfExtensions } from './unknown-extensions';

/** The tokens of one choice. */
export interface Resolution {
  choice: Choice;
  colours: Entry[];
  others: Entry[];
  groups: GroupEntry[];
}

/** Whether a token is a colour with nothing beside its value that would need a check. */
function isPlain({ type, leaf: { json, value, adjustments } }: Entry): boolean {
  if (value || adjustments || type !== 'color') return false;
  for (const key in json)
    if (key !== '$value' && key !== '$type' && key !== '$description') return false;
  return true;
}

function settleValue(entry: Entry): void {
  const { $value } = entry.leaf.json;
  entry.colour = typeof $value === 'string' ? readColourText($value) : readPlainHex($value);
  if (entry.colour !== undefined) entry.end = entry;
}

function settleAlias(entry: Entry, target: Entry | undefined, tree: Tree): void {
  if (!target?.end || target.leaf.outranked || tree.isLibrary(entry.leaf.place)) return;
  entry.target = target;
  entry.end = target.end;
  entry.colour = target.colour;
}

/**
 * Settles the tokens that need no check, and returns the rest. Nearly every token of a large file is
 * a plain colour or an alias of one, and this saves a fifth of the time that it takes to read it.
 */
function settlePlain(entries: Map<string, Entry>, tree: Tree): Entry[] {
  const all = [...entries.values()];
  const plain = all.filter(isPlain);
  const names = plain.map(({ leaf }) => aliasIn(leaf.json.$value));
  plain.filter((_, i) => names[i] === undefined).forEach(settleValue);
  plain.forEach((entry, i) => {
    const name = names[i];
    if (name !== undefined) settleAlias(entry, entries.get(name), tree);
  });
  return all.filter(({ end }) => !end);
}

function sortOut(entries: Map<string, Entry>): Pick<Resolution, 'colours' | 'others'> {
  const colours: Entry[] = [];
  const others: Entry[] = [];
  entries.forEach((entry) => {
    if (entry.type !== 'color') others.push(Object.assign(entry, { position: colours.length }));
    else if (entry.colour !== undefined && !entry.isUnlisted) colours.push(entry);
  });
  return { colours, others };
}

/** Merges the sources of one choice and resolves their tokens. */
export async function resolveTokens(
  plan: Plan,
  choice: Choice,
  reading: Reading,
): Promise<Resolution> {
  const rewrite = plan.rewrite && ((leaf: Leaf): Leaf => plan.rewrite?.(leaf, choice) ?? leaf);
  const tree = mergeSources(plan.sourcesFor(choice), reading, rewrite);
  if (tree.hasExtends) (await import('./extend-groups')).extendGroups(tree.root, reading);
  const { entries, groups } = flatten(tree.root, reading);
  for (const { path, properties } of groups) {
    const extensions = properties.get('$extensions');
    if (extensions) warnOfExtensions(extensions, path, reading);
  }

  const rest = settlePlain(entries, tree);
  // Many files hold only colours and aliases, and never load what other tokens need.
  if (rest.length > 0) {
    const { Scope } = await import('./scope');
    const { readEntries } = await import('./read-entries');
    readEntries(rest, new Scope(entries, tree, plan, choice, reading));
  }
  return { choice, groups, ...sortOut(entries) };
}
