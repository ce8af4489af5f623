// Links each token to what it aliases, reads its value, and checks its type and its keys.
import { parseCssColour } from '@huewright/colour';
import { didYouMean, isJsonObject } from '@huewright/diagnostics';
import { readColourText } from '../../shared/colour-text';
import { circularReference, followAliases } from '../../shared/follow-aliases';
import { childOf } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn } from '../document/references';
import { readOthers } from '../values/other-types';
import { createCalculator } from '../values/work-out';
import { createDereference, type Dereference } from './dereference';
import type { Entry } from './flatten';
import { isHidden, PROPERTIES, TOKEN_PROPERTIES, valueOf } from './leaf';
import { readColourObject } from './read-colour';
import type { Scope } from './scope';
import { warnOfExtensions } from './unknown-extensions';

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

function link(entry: Entry, scope: Scope): void {
  // What a dialect adjusts is a colour of its own, and no alias.
  if (entry.leaf.adjustments) return;
  const value = valueOf(entry.leaf);
  entry.target = scope.targetOf(value, entry.leaf);
  if (entry.target === null && isColourOrUntyped(entry))
    scope.refuseName(aliasIn(value.value) ?? '', value);
}

/** Reads a token that is no alias. Returns false where its colour has yet to be worked out. */
function readValue(entry: Entry, dereference: Dereference, reading: Reading): boolean {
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

/** The last step, once every colour that can be has been worked out. */
function finishEntry(entry: Entry, reading: Reading): void {
  const { end } = entry;
  if (end && end !== entry) {
    entry.type = end.type;
    entry.colour = end.colour;
    // An alias points at the nearest token that is written out.
    while (entry.target && (entry.target.isUnlisted || isHidden(entry.target.leaf)))
      entry.target = entry.target.target;
  }
  checkKeys(entry, reading);
  if (entry.type !== 'color') return;
  if (isHidden(entry.leaf)) entry.isUnlisted = true;
  if (entry.colour !== undefined || reading.hasFailed) return;
  const message = `"${entry.id}" has no colour, since something that it refers to is broken.`;
  reading.error(valueOf(entry.leaf), 'invalid-colour', message);
}

/** Gives each token its type, and its colour or what DTCG output keeps of it. */
export function readEntries(listed: Entry[], scope: Scope): void {
  const { reading, unlisted } = scope;
  listed.forEach((entry) => link(entry, scope));
  // These grow in number as they are linked.
  unlisted.forEach((entry) => link(entry, scope));
  const all = [...listed, ...unlisted.values()];
  followAliases(all, (cycle) => {
    const shown = cycle.find(isColourOrUntyped);
    if (shown) reading.report(valueOf(shown.leaf), circularReference(cycle.map(({ id }) => id)));
  });
  const dereference = createDereference(scope);
  const unfinished = all.filter((entry) => {
    checkType(entry, reading);
    return entry.target === undefined && !readValue(entry, dereference, reading);
  });
  all.forEach((entry) => checkAlias(entry, reading));
  unfinished.forEach(createCalculator(scope, dereference).workOut);
  listed.forEach((entry) => finishEntry(entry, reading));
  const others = listed.filter(({ type }) => type !== 'color');
  readOthers(others, scope, dereference);
}
