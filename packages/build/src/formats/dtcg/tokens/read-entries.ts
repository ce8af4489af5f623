// Links each token to what it aliases, reads its value, and checks its type and its keys.
import { parseCssColour } from '@huewright/colour';
import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { readColourText } from '../../shared/colour-text';
import { circularReference, followAliases } from '../../shared/follow-aliases';
import { childOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import type { Dereference } from './dereference';
import type { Entry } from './flatten';
import { isHidden, PROPERTIES, TOKEN_PROPERTIES, valueOf } from './leaf';
import { readColourObject } from './read-colour';
import type { Scope } from './scope';
import { warnOfExtensions } from './unknown-extensions';

/**
 * All that a value needs from outside itself: the ways to reach the other tokens of one choice of
 * contexts, and to tell of a problem. Each choice has its own, since `{ink}` may differ between them.
 */
export interface Surroundings {
  /** Finds the token that a reference means. */
  scope: Scope;
  /** Follows a `$ref` into a part of a value, or into another file. */
  dereference: Dereference;
  reading: Reading;
  /** Tells that there is no token of this name, and suggests the nearest. */
  refuseName(name: string, place: Place): undefined;
}

const MISSPELT_COLOUR = /^\s*colou?rs?\s*$/i;

const isColourOrUntyped = ({ type }: Entry): boolean => type === 'color' || type === undefined;

/** A type that is no text, or is nearly `color`, would have a colour skipped. */
function checkType(entry: Entry, reading: Reading): void {
  const { type, leaf, id } = entry;
  if (isColourOrUntyped(entry) || (typeof type === 'string' && !MISSPELT_COLOUR.test(type))) return;
  const message = `The $type of "${id}" is ${JSON.stringify(type)}. For a colour, write "color".`;
  reading.error(childOf(leaf.place, '$type'), 'invalid-value', message);
}

/** An alias and the end of its chain must agree on whether they are colours. */
function checkAlias({ id, end, leaf, target, type }: Entry, reading: Reading): void {
  const declared = leaf.json.$type;
  let message: string | undefined;
  if (end && target && declared !== undefined && (declared === 'color') !== (end.type === 'color'))
    message = `"${id}" has the type ${String(declared)}, but "${end.id}" has ${String(end.type ?? 'none')}. Give them one type.`;
  else if (target && end === null && type === 'color' && !isColourOrUntyped(target))
    message = `"${id}" refers to "${target.id}", which is no colour and has no value. Refer to a colour.`;
  if (message) reading.error(valueOf(leaf), 'type-mismatch', message);
}

/** Tells of what a token holds beside its value that is not applied. */
function checkKeys({ id, path, type, leaf }: Entry, reading: Reading): void {
  const { json, place } = leaf;
  for (const key in json) {
    if (TOKEN_PROPERTIES.includes(key)) continue;
    const member = childOf(place, key);
    if (key[0] !== '$' && JSON.stringify(json[key]).includes('"$value":')) {
      const message = `"${id}" is a token, so it cannot hold "${key}". Move its own value into a "$root" token.`;
      reading.error(member, 'token-and-group', message, 'key');
    } else if (type === 'color') {
      const hint = didYouMean(key, PROPERTIES);
      const message = `"${key}" is left out: a DTCG token has no such key.${hint}`;
      reading.warnOnce(member, 'unknown-key', message);
    }
  }
  if (type === 'color' && json.$extensions)
    warnOfExtensions({ ...childOf(place, '$extensions'), value: json.$extensions }, path, reading);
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
