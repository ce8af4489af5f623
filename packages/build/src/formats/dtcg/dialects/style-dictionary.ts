// Style Dictionary 3, and Tokens Studio's older form: `value` and `type`, with no `$`.
// Style Dictionary 3 needs no types: it knows a colour by its group, and reads it with TinyColor.
import { fromComponents, parseCssColour } from '@huewright/colour';
import { isJsonObject, type JsonObject, type JsonPath } from '@huewright/diagnostics';
import {
  childOf,
  childrenOf,
  descend,
  hasDollarKeys,
  rootOf,
  type TokenSource,
} from '../document/place';
import type { JsonFile, Place } from '../document/place';
import type { Reading } from '../document/reading';
import { aliasIn, mapValues, replaceReferences } from '../document/references';
import { isFromMaterial } from '../recognise';
import { mapSources } from '../resolver/plan';
import { VENDOR } from '../set/kept';
import { mayBeColour, valueOf, type Leaf } from '../tokens/leaf';
import { warnOfExtensions } from '../tokens/unknown-extensions';
import { addAdjustment, addRewrite, omit, type Dialect } from './dialect';
import { listsModes } from './mode-names';
import { BOOKKEEPING, DESCRIBING, hasTokens, isPlainToken, setsOf } from './plain-values';

const COLOUR_WORD = /^colou?rs?$/i;
const MEANT_AS_COLOUR =
  /^\s*(#\w+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?)\([^]*\)|\{[^{}]+\}[\da-f]{2})\s*$/i;
/** Under these, `black` is a weight and `tan` a word. */
const WORDS_AS_VALUES = /font|weight|content|icon|asset|label/i;

function channelsOf(value: unknown): string[] | undefined {
  if (!isJsonObject(value)) return undefined;
  return [[...'rgb'], [...'hsl']].find((keys) => keys.every((key) => key in value));
}

/** Whether a token is a colour, by the type that it states or by its value and its groups. */
function isColour(token: JsonObject, path: string[]): boolean {
  const { value, type, attributes } = token;
  const sets = setsOf(token);
  if (sets) return Object.values(sets).some((one) => isColour({ type, ...(one as object) }, path));
  if (listsModes(value))
    return Object.values(value as object).some((one) => isColour({ ...token, value: one }, path));
  if (typeof type === 'string' && COLOUR_WORD.test(type)) return true;
  if (typeof value !== 'string') return type === undefined && channelsOf(value) !== undefined;
  if (type !== undefined) return /^#([\da-f]{2}){3,4}$/i.test(value);
  if (aliasIn(value) !== undefined) return false;
  if (MEANT_AS_COLOUR.test(value)) return true;

  const category = isJsonObject(attributes) ? attributes.category : undefined;
  const isFiled = [category, path[0]].some((name) => COLOUR_WORD.test(String(name)));
  const isAmount = /^[\d\s.%*/+-]*(\{|px|r?em|deg|$)/.test(value) && !/^\d{6}$/.test(value);
  if (isFiled) return !isAmount;
  const mentionsColour = path.some((name) => /colou?r/i.test(name));
  return (
    !!parseCssColour(value) && (mentionsColour || !path.some((name) => WORDS_AS_VALUES.test(name)))
  );
}

/** Reads `{ r, g, b }` and `{ h, s, l }`, each with an optional `a`, whose parts may be references. */
function readChannels(leaf: Leaf, reading: Reading): Leaf {
  const place = valueOf(leaf);
  const keys = mayBeColour(leaf) && channelsOf(place.value);
  if (!keys) return leaf;
  const numbers = [...keys, 'a']
    .map((key) => childOf(place, key))
    .filter(({ value }) => value !== undefined);
  // TinyColor takes a saturation or a lightness up to 1 for a fraction.
  const toPercent = (amount: number): number =>
    amount <= 1 ? Number((amount * 100).toFixed(8)) : amount;
  const isPercent = (i: number): boolean => String(numbers[i]?.value).includes('%');
  return addAdjustment(
    { ...leaf, value: { ...place, value: '#000000' } },
    {
      numbers,
      apply(_, [first = 0, second = 0, third = 0, alpha = 1]) {
        if (alpha < 0 || alpha > 1)
          return reading.error(place, 'invalid-colour', '"a" must be a number from 0 to 1.');
        if (keys[0] === 'h')
          return fromComponents({
            space: 'hsl',
            components: [first, toPercent(second), toPercent(third)],
            alpha,
          });
        const components = [first, second, third].map((one, i) => (isPercent(i) ? one : one / 255));
        return fromComponents({ space: 'srgb', components, alpha });
      },
    },
  );
}

/** A token's value. Its `sets` become one, which lists the value of each. */
function valueOrSets(token: JsonObject): unknown {
  const sets = setsOf(token);
  return sets ? { sets: mapValues(sets, (one) => valueOrSets(one as JsonObject)) } : token.value;
}

/** Only the value of each set is read, so what stands beside one must not change its colour. */
function checkSets(token: Place, path: string[], reading: Reading): void {
  if (!setsOf(token.value as JsonObject)) return;
  for (const set of childrenOf(childOf(token, 'sets'))) {
    const beside = omit(set.value as object, 'value', 'sets', 'ref', ...DESCRIBING, ...BOOKKEEPING);
    warnOfExtensions({ ...set, value: beside }, path, reading);
    checkSets(set, path, reading);
  }
}

type Members = [key: string, value: unknown][];

const RENAMED = new Map([
  ['type', '$type'],
  ['comment', '$description'],
  ['description', '$description'],
  ['deprecated', '$deprecated'],
]);
const NOT_COPIED = ['value', '$extensions', '$schema', ...BOOKKEEPING];
const STUDIO_TYPES = ['boxShadow', 'spacing', 'sizing', 'fontFamilies', 'fontSizes'];
const OLD_REFERENCE = /(?<=^|[\s(,])\$([\w.-]+)/g;

/** The path in the file of what has a path in its translation. */
function toWrittenPath(root: unknown, path: JsonPath): string[] {
  const written: string[] = [];
  let node = root as JsonObject | undefined;
  for (const step of path.map(String)) {
    const key = [step, step.replace(/^\$/, '')].find((one) =>
      isJsonObject(node) || Array.isArray(node) ? Object.hasOwn(node, one) : false,
    );
    if (key === undefined) continue;
    written.push(key);
    node = node?.[key] as JsonObject | undefined;
  }
  return written;
}

/** The members of a group as DTCG, in a file that still knows where each was written. */
function translate(top: Place, members: Place[], reading: Reading): Place[] {
  const orders = new Map<object, string[]>();

  function toObject(entries: Members): JsonObject {
    const object = Object.fromEntries(entries);
    orders.set(object, [...new Set(entries.map(([key]) => key))]);
    return object;
  }

  /** `{a.b.value}` is `{a.b}`, unless there is a token called `value`. */
  const toAlias = (name: string): string =>
    `{${hasTokens(descend(top, name.split('.')).value) ? name : name.replace(/\.value$/, '')}}`;

  function toValue(value: unknown): unknown {
    if (typeof value === 'string') return replaceReferences(value, toAlias);
    if (Array.isArray(value)) return value.map(toValue);
    return isJsonObject(value) ? mapValues(value, toValue) : value;
  }

  function toToken(place: Place, path: string[], isTyped: boolean): JsonObject {
    const node = place.value as JsonObject;
    const token: Members = [];
    const extensions: Members = Object.entries(
      isJsonObject(node.$extensions) ? node.$extensions : {},
    );
    const inside: Place[] = [];
    for (const member of childrenOf(place)) {
      const { key, value } = member;
      const renamed = RENAMED.get(key);
      if (NOT_COPIED.includes(key) || (key === 'sets' && setsOf(node))) continue;
      if (key !== 'attributes' && hasTokens(value)) inside.push(member);
      else if (key[0] === '$' || renamed) token.push([renamed ?? key, value]);
      else extensions.push([key, toValue(value)]);
    }
    checkSets(place, path, reading);
    const isAColour = (node.type !== undefined || !isTyped) && isColour(node, path);
    const value =
      isAColour && typeof node.value === 'string'
        ? node.value.replace(OLD_REFERENCE, '{$1}')
        : valueOrSets(node);
    token.unshift(['$value', toValue(value)]);
    if (isAColour) token.push(['$type', 'color']);
    if (extensions.length > 0) token.push(['$extensions', toValue(toObject(extensions))]);
    if (inside.length === 0) return toObject(token);
    return toObject([['$root', toObject(token)], ...toMembers(inside, path, isTyped)]);
  }

  /** A value outside any token is not written out, but a token may refer to it. */
  function toConstant(place: Place, path: string[]): JsonObject {
    if (Array.isArray(place.value)) return toObject(toMembers(childrenOf(place), path, false));
    const isAColour =
      typeof place.value === 'string' && /[#(]/.test(place.value) && parseCssColour(place.value);
    const describe = (names: string): string =>
      `A colour that stands alone is no token, so no output holds ${names}. Write each as { "value": … }.`;
    if (isAColour) reading.warnOfName(place, 'invalid-token', path.join('.'), describe);
    return {
      $value: toValue(place.value),
      ...(isAColour && { $type: 'color' }),
      $extensions: { [VENDOR]: { hidden: true } },
    };
  }

  function toMembers(places: Place[], above: string[], isTypedAbove: boolean): Members {
    const isTyped =
      isTypedAbove || places.some(({ key, value }) => key === 'type' && typeof value === 'string');
    return places.map((place) => {
      const { key, value } = place;
      const path = [...above, key];
      if (key[0] === '$') return [key, value];
      if (DESCRIBING.includes(key) && typeof value === 'string')
        return [RENAMED.get(key) ?? key, value];
      if (!isJsonObject(value)) return [key, toConstant(place, path)];
      if (isPlainToken(value)) return [key, toToken(place, path, isTyped)];
      return [key, toObject(toMembers(childrenOf(place), path, isTyped))];
    });
  }

  const written = top.file;
  const file: JsonFile = {
    ...written,
    keys: (object) => orders.get(object) ?? written.keys(object),
    locate: (path, part) => written.locate(toWrittenPath(written.value, path), part),
  };
  const value = toObject(toMembers(members, [], false));
  return file.keys(value).map((key) => childOf({ ...top, value, file }, key));
}

export const dialect: Dialect = (start, reading) => {
  const translated = new Set<string>();
  const plan = mapSources(start, (source): TokenSource => {
    const top = source.members[0]?.parent;
    if (!top || hasDollarKeys(top.file) || isFromMaterial(rootOf(top))) return source;
    const { marks } = top.file;
    const isStudio =
      marks.has('studio.tokens') || STUDIO_TYPES.some((type) => marks.has(`type ${type}`));
    reading.readAs(top, isStudio ? 'Tokens Studio' : 'Style Dictionary');
    translated.add(top.file.path);
    return { ...source, members: translate(top, source.members, reading) };
  });
  return addRewrite(plan, (leaf) =>
    translated.has(leaf.place.file.path) ? readChannels(leaf, reading) : leaf,
  );
};
