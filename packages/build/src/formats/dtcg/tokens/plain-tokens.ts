// Nearly every token of a large file is a plain colour, or an alias of one that stands before it.
// Settling those in one pass saves a fifth of the time that it takes to read such a file.
import { readColourText } from '../../shared/colour-text';
import { aliasIn } from '../document/references';
import type { Entry } from './flatten';
import { readPlainHex } from './read-colour';
import type { Tree } from './tree';

/** Settles a token that needs no check. Returns false for any other, and leaves it as it was. */
export function settlePlain(entry: Entry, entries: Map<string, Entry>, tree: Tree): boolean {
  const { json, place, value, adjustments } = entry.leaf;
  if (value || adjustments || entry.type !== 'color') return false;
  for (const key in json)
    if (key !== '$value' && key !== '$type' && key !== '$description') return false;

  const { $value } = json;
  const name = aliasIn($value);
  if (name === undefined) {
    entry.colour = typeof $value === 'string' ? readColourText($value) : readPlainHex($value);
    if (entry.colour !== undefined) entry.end = entry;
    return entry.colour !== undefined;
  }
  const target = entries.get(name);
  if (!target?.end || target.leaf.outranked || tree.isLibrary(place)) return false;
  entry.target = target;
  entry.end = target.end;
  entry.colour = target.colour;
  return true;
}
