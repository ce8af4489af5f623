import { didYouMean } from '@huewright/diagnostics';
import { childOf } from '../document/place';
import type { Reading } from '../document/reading';
import type { Entry } from './flatten';
import { TOKEN_PROPERTIES, valueOf } from './leaf';
import { warnOfExtensions } from './unknown-extensions';

const MISSPELT_COLOUR = /^\s*colou?rs?\s*$/i;

export const isColourOrUntyped = ({ type }: Entry): boolean =>
  type === 'color' || type === undefined;

/** A type that is no text, or is nearly `color`, would have a colour skipped. */
export function checkType(entry: Entry, reading: Reading): void {
  const { type, leaf, id } = entry;
  if (isColourOrUntyped(entry) || (typeof type === 'string' && !MISSPELT_COLOUR.test(type))) return;
  const message = `The $type of "${id}" is ${JSON.stringify(type)}. For a colour, write "color".`;
  reading.error(childOf(leaf.place, '$type'), 'invalid-value', message);
}

/** An alias and the end of its chain must agree on whether they are colours. */
export function checkAlias({ id, end, leaf, target, type }: Entry, reading: Reading): void {
  const declared = leaf.json.$type;
  let message: string | undefined;
  if (end && target && declared !== undefined && (declared === 'color') !== (end.type === 'color'))
    message = `"${id}" has the type ${String(declared)}, but "${end.id}" has ${String(end.type ?? 'none')}. Give them one type.`;
  else if (target && end === null && type === 'color' && !isColourOrUntyped(target))
    message = `"${id}" refers to "${target.id}", which is no colour and has no value. Refer to a colour.`;
  if (message) reading.error(valueOf(leaf), 'type-mismatch', message);
}

/** Tells of what a token holds beside its value that is not applied. */
export function checkKeys({ id, path, type, leaf }: Entry, reading: Reading): void {
  const { json, place } = leaf;
  for (const key in json) {
    if (key === '$value' || TOKEN_PROPERTIES.includes(key)) continue;
    const member = childOf(place, key);
    if (key[0] !== '$' && JSON.stringify(json[key]).includes('"$value":')) {
      const message = `"${id}" is a token, so it cannot hold "${key}". Move its own value into a "$root" token.`;
      reading.error(member, 'token-and-group', message, 'key');
    } else if (type === 'color') {
      const hint = didYouMean(key, ['$type', '$description', '$extensions', '$deprecated']);
      const message = `"${key}" is left out: a DTCG token has no such key.${hint}`;
      reading.warnOnce(member, 'unknown-key', message);
    }
  }
  if (type === 'color' && json.$extensions)
    warnOfExtensions({ ...childOf(place, '$extensions'), value: json.$extensions }, path, reading);
}
