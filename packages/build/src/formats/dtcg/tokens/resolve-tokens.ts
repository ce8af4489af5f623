import { parseCssColour } from '@huewright/colour';
import { createSuggester, didYouMean, isJsonObject } from '@huewright/diagnostics';
import { circularReference, followAliases, lookUp } from '../../shared/follow-aliases';
import { createDereference, valueOf } from './dereference';
import { extendGroups } from './extend-groups';
import { flatten, type Entry, type GroupEntry } from './flatten';
import { childOf, refOf, type Place } from '../document/place';
import { createColourReader } from './read-colour';
import type { Reading } from '../document/reading';
import { aliasIn, parsePointer } from '../document/references';
import { isTokenProperty, mergeSources } from './tree';

export interface Resolution {
  colours: Entry[];
  others: Entry[];
  groups: GroupEntry[];
}

const MISSPELT_COLOUR = /^\s*colou?rs?\s*$/i;

function linkAliases(entries: Map<string, Entry>): [unknown: Entry, name: string][] {
  const unknown: [Entry, string][] = [];
  entries.forEach((entry) => {
    const { json } = entry.leaf;
    const name = aliasIn(json.$value);
    if (name !== undefined) {
      entry.target = lookUp(entries, name) ?? lookUp(entries, `${name}.$root`) ?? null;
      if (!entry.target) unknown.push([entry, name]);
      return;
    }
    const ref = refOf('$value' in json ? json.$value : json);
    if (ref?.[0] !== '#') return;
    // A pointer to a whole token is an alias. One to anything else is followed as a value.
    const { steps } = parsePointer(ref);
    entry.target = entries.get((steps.at(-1) === '$value' ? steps.slice(0, -1) : steps).join('.'));
  });
  return unknown;
}

function checkKeys(
  { id, leaf: { json, place } }: Entry,
  isColour: boolean,
  reading: Reading,
): void {
  for (const key in json) {
    if (key === '$value' || isTokenProperty(key)) continue;
    const member = childOf(place, key);
    if (key[0] !== '$' && JSON.stringify(json[key]).includes('"$value":'))
      reading.error(
        member,
        'token-and-group',
        `"${id}" is a token, so it cannot hold "${key}". Move its own value into a "$root" token.`,
        'key',
      );
    else if (isColour) {
      const hint =
        key === 'alpha'
          ? ' Opacity goes inside "$value".'
          : didYouMean(key, ['$type', '$description', '$extensions', '$deprecated']);
      reading.warnOnce(
        member,
        'unknown-key',
        `"${key}" is left out: a DTCG token has no such key.${hint}`,
      );
    }
  }
}

const canOnlyBeColour = (value: unknown): boolean =>
  typeof value === 'string'
    ? /[#(]/.test(value) && !!parseCssColour(value)
    : isJsonObject(value) && 'colorSpace' in value;

/** Merges sources and resolves their tokens. Those of other types are sorted out and not checked. */
export function resolveTokens(sources: Place[][], reading: Reading): Resolution {
  const { tree, hasExtends } = mergeSources(sources, reading);
  if (hasExtends) extendGroups(tree, reading);
  const { entries, groups } = flatten(tree, reading);
  const dereference = createDereference(tree, reading);
  const readColour = createColourReader(dereference, reading);
  const mayBeColour = ({ type }: Entry): boolean => type === 'color' || type === undefined;

  const suggest = createSuggester(() => entries.keys());
  for (const [entry, name] of linkAliases(entries)) {
    if (!mayBeColour(entry)) continue;
    const hint = suggest(name) || ' Define it, or list its file beside this one in a resolver.';
    reading.error(valueOf(entry.leaf), 'unknown-reference', `There is no token "${name}".${hint}`);
  }
  followAliases(entries.values(), (cycle) => {
    if (cycle.some(mayBeColour))
      reading.report(valueOf(cycle[0]!.leaf), circularReference(cycle.map(({ id }) => id)));
  });

  entries.forEach((entry) => {
    const { type, leaf, id } = entry;
    if (
      type !== 'color' &&
      type !== undefined &&
      (typeof type !== 'string' || MISSPELT_COLOUR.test(type))
    )
      reading.error(
        childOf(leaf.place, '$type'),
        'invalid-value',
        `The $type of "${id}" is ${JSON.stringify(type)}. For a colour, write "color".`,
      );
    if (entry.target !== undefined) return;
    if (type === undefined && canOnlyBeColour(dereference(valueOf(leaf))?.value)) {
      entry.type = 'color';
      reading.warnOnce(
        leaf.place,
        'missing-type',
        'This token has no $type, and is read as a colour. Add "$type": "color" to it or its group.',
      );
    }
    if (entry.type === 'color') entry.colour = readColour(valueOf(leaf));
  });

  const colours: Entry[] = [];
  const others: Entry[] = [];
  entries.forEach((entry) => {
    const { id, end, leaf, target } = entry;
    const declared = leaf.json.$type;
    if (end && declared !== undefined && (declared === 'color') !== (end.type === 'color'))
      reading.error(
        valueOf(leaf),
        'type-mismatch',
        `"${id}" has the type ${String(declared)}, but "${end.id}" has ${String(end.type ?? 'none')}. Give them one type.`,
      );
    else if (target && end === null && entry.type === 'color' && !mayBeColour(target))
      reading.error(
        valueOf(leaf),
        'type-mismatch',
        `"${id}" refers to "${target.id}", which is no colour and has no value. Refer to a colour.`,
      );
    if (end) entry.type = end.type;
    entry.colour = end?.colour;
    checkKeys(entry, entry.type === 'color', reading);
    if (entry.colour !== undefined) colours.push(entry);
    else if (entry.type !== 'color') others.push(entry);
  });
  return { colours, others, groups };
}
