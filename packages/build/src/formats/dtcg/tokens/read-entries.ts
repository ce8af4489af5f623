import { parseCssColour } from '@huewright/colour';
import { isJsonObject } from '@huewright/diagnostics';
import { readColourText } from '../../shared/colour-text';
import { circularReference, followAliases } from '../../shared/follow-aliases';
import type { Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import { checkAlias, checkKeys, checkType, isColourOrUntyped } from './check-token';
import type { Dereference } from './dereference';
import type { Entry } from './flatten';
import { isHidden, valueOf } from './leaf';
import { readColourObject } from './read-colour';
import type { Scope } from './scope';

/** What it takes to work out a value among the tokens of one choice. */
export interface Surroundings {
  scope: Scope;
  dereference: Dereference;
  reading: Reading;
  refuseName(name: string, place: Place): undefined;
}

const MADE_COLOUR = /^\s*(color(-mix)?|rgba?|hsla?|hwb|(ok)?l(ab|ch))\([^]*(\{|from\s|in\s)/i;

function canOnlyBeColour(value: unknown): boolean {
  if (typeof value !== 'string') return isJsonObject(value) && 'colorSpace' in value;
  return /[#(]/.test(value) && (parseCssColour(value) !== undefined || MADE_COLOUR.test(value));
}

function link(entry: Entry, { scope, refuseName }: Surroundings): void {
  // What a dialect adjusts is a colour of its own, and no alias.
  if (entry.leaf.adjustments) return;
  const value = valueOf(entry.leaf);
  entry.target = scope.targetOf(value, entry.leaf);
  if (entry.target === null && isColourOrUntyped(entry))
    refuseName(aliasIn(value.value) ?? '', value);
}

/** Reads a token that is no alias. Returns false where its colour has yet to be worked out. */
function readValue(entry: Entry, { dereference, reading }: Surroundings): boolean {
  const { leaf } = entry;
  if (!isColourOrUntyped(entry)) return true;
  if (leaf.adjustments) {
    entry.type = 'color';
    return false;
  }
  const place = dereference(valueOf(leaf), leaf);
  if (entry.type === undefined && canOnlyBeColour(place?.value)) {
    entry.type = 'color';
    const message =
      'This token has no $type, and is read as a colour. Add "$type": "color" to it or its group.';
    reading.warnOnce(leaf.place, 'missing-type', message);
  }
  if (!place || entry.type !== 'color') return true;
  if (typeof place.value === 'string') {
    entry.colour = readColourText(place.value);
    return entry.colour !== undefined;
  }
  entry.colour = readColourObject(place, (part) => dereference(part, leaf), reading);
  return true;
}

/** Links every alias and reads every plain value. Returns the colours that need working out. */
export function readEntries(listed: Entry[], surroundings: Surroundings): Entry[] {
  const { scope, reading } = surroundings;
  listed.forEach((entry) => link(entry, surroundings));
  // This list grows as it is linked.
  for (const entry of scope.unlisted) link(entry, surroundings);
  const all = scope.unlisted.length > 0 ? [...listed, ...scope.unlisted] : listed;
  followAliases(all, (cycle) => {
    const shown = cycle.find(isColourOrUntyped);
    if (shown) reading.report(valueOf(shown.leaf), circularReference(cycle.map(({ id }) => id)));
  });
  const unfinished = all.filter((entry) => {
    checkType(entry, reading);
    return entry.target === undefined && !readValue(entry, surroundings);
  });
  all.forEach((entry) => checkAlias(entry, reading));
  return unfinished;
}

/** Gives an alias what its chain ends in, and points it at the nearest token that is written out. */
function finishAlias(entry: Entry): void {
  const { end } = entry;
  if (!end || end === entry) return;
  entry.type = end.type;
  entry.colour = end.colour;
  while (entry.target && (entry.target.isUnlisted || isHidden(entry.target.leaf)))
    entry.target = entry.target.target;
}

/** The last step, once every colour that can be has been worked out. */
export function finishEntry(entry: Entry, reading: Reading): void {
  finishAlias(entry);
  checkKeys(entry, reading);
  if (entry.type !== 'color') return;
  if (isHidden(entry.leaf)) entry.isUnlisted = true;
  if (entry.colour !== undefined || reading.hasFailed()) return;
  const message = `"${entry.id}" has no colour, since something that it refers to is broken.`;
  reading.error(valueOf(entry.leaf), 'invalid-colour', message);
}
