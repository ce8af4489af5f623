// The resolved tokens of every choice as one `TokenSet`, with what DTCG output needs kept beside it.
import { isDeepStrictEqual } from 'node:util';
import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import {
  BACKGROUNDS,
  isDarkMode,
  LAYERS,
  type Token,
  type TokenSet,
  type TokenSetMetadata,
  type TokenValue,
} from '@huewright/tokens';
import { contextIn, toAxes } from '../../../sets/choices';
import { listSome } from '../../../sets/list-some';
import { childOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import type { Resolved } from '../resolver/modes';
import type { Entry, GroupEntry } from '../tokens/flatten';
import { ourExtensionOf } from '../tokens/leaf';
import type { Resolution } from '../tokens/resolve-tokens';
import {
  FROM_TOKEN_FILES,
  propertiesIn,
  VENDOR,
  type KeptColour,
  type KeptProperties,
  type KeptSet,
  type KeptToken,
} from './kept';
import { readSetDetails, type SetDetails } from './set-details';

/** The properties that DTCG output puts back. One of a type that the schema refuses is not kept. */
function keptProperties({ $description, $deprecated, $extensions }: JsonObject): KeptProperties {
  const kept: KeptProperties = {};
  if (typeof $description === 'string') kept.$description = $description;
  if (typeof $deprecated === 'string' || typeof $deprecated === 'boolean')
    kept.$deprecated = $deprecated;
  const others = Object.entries(isJsonObject($extensions) ? $extensions : {}).filter(
    ([key]) => key !== VENDOR,
  );
  if (others.length > 0) kept.$extensions = Object.fromEntries(others);
  return kept;
}

function createToken({ id, path, leaf: { json } }: Entry): Token {
  const token: Token = { id, path, layer: 'raw', values: {} };
  const { $description, $deprecated, $extensions } = json;
  if (typeof $description === 'string') token.description = $description;
  if ($deprecated === undefined && $extensions === undefined) return token;
  const dtcg = keptProperties({ $deprecated, $extensions });
  if (Object.keys(dtcg).length > 0) token.extensions = { dtcg };
  return token;
}

function keepOwnProperties(token: Token, mode: string, { leaf }: Entry): void {
  const { $description, $deprecated, $extensions } = leaf.json;
  if (!token.extensions && !$deprecated && !$extensions && $description === token.description)
    return;
  const own = keptProperties(leaf.json);
  if (JSON.stringify(own) === JSON.stringify(propertiesIn(token, mode))) return;
  const kept = token.extensions?.dtcg as KeptColour | undefined;
  const dtcg: KeptColour = { ...kept, byMode: [...(kept?.byMode ?? []), [mode, own]] };
  token.extensions = { dtcg };
}

function setValue(token: Token, mode: string, value: TokenValue): void {
  // Assigning to `__proto__` would make no key.
  if (mode === '__proto__') token.values = { ...token.values, [mode]: value };
  else token.values[mode] = value;
}

/** DTCG has no layers: a token that refers to another in any mode is semantic, and the rest are raw. */
function addValue(
  token: Token,
  mode: string,
  { target, leaf, isDerived, colour = '' }: Entry,
): Token {
  setValue(token, mode, target ? { colour, alias: target.id } : { colour });
  if (target || isDerived) token.layer = 'semantic';
  const stated = leaf.json.$extensions && ourExtensionOf(leaf)?.layer;
  if (stated) token.layer = LAYERS.find((layer) => layer === stated) ?? token.layer;
  return token;
}

/** The colours of all the modes, in the order that they first stand in. */
function collectTokens(modes: Map<string, Resolution>): Token[] {
  const tokens: Token[] = [];
  const byId = new Map<string, Token>();
  for (const [mode, { colours }] of modes) {
    // One mode needs no index, which for a large file is much of the memory.
    if (modes.size === 1) return colours.map((entry) => addValue(createToken(entry), mode, entry));
    for (const entry of colours) {
      const known = byId.get(entry.id);
      const token = addValue(known ?? createToken(entry), mode, entry);
      if (known) keepOwnProperties(token, mode, entry);
      else tokens.push(token);
      byId.set(entry.id, token);
    }
  }
  return tokens;
}

/**
 * Warns of each token that one mode has and another lacks, as a misspelt name would cause. Its first
 * value stands in there, unless that would put a dark value on a light page.
 */
function settleGaps(set: TokenSet, modes: Map<string, Resolution>, reading: Reading): void {
  if (modes.size === 1) return;
  const partial = new Map(
    set.tokens
      .filter(({ values }) => Object.keys(values).length < modes.size)
      .map((token) => [token.id, token]),
  );
  for (const [mode, { colours }] of modes)
    for (const { id, leaf } of colours) {
      const token = partial.get(id);
      if (!token) continue;
      partial.delete(id);
      const lacking = set.modes.filter((name) => !Object.hasOwn(token.values, name));
      if (isDarkMode(mode, set) && lacking.some((name) => !isDarkMode(name, set)))
        token.isPartial = true;
      const outcome = token.isPartial
        ? 'which goes without'
        : `where the value from ${mode} is used`;
      const describe = (ids: string): string =>
        `There is no ${ids} in ${listSome(lacking)}, ${outcome}. Define each token in every mode.`;
      reading.warnOfName(leaf.place, 'missing-in-mode', id, describe);
    }
}

/** The tokens that are no colours, each with its JSON for every choice that changes it. */
function keepOthers({ all, narrow }: Resolved): KeptToken[] {
  const indexes = new Map(
    all.map((one) => [one, new Map(one.others.map((entry) => [entry.id, entry]))]),
  );

  function keepToken({ id, path, position = 0 }: Entry): KeptToken {
    const entryIn = (one: Resolution): Entry | undefined => indexes.get(one)?.get(id);
    const [modifiers, resolutions] = narrow((a, b) =>
      isDeepStrictEqual(entryIn(a)?.kept, entryIn(b)?.kept),
    );
    const variants = resolutions.flatMap((one) => {
      const { kept: json, type } = entryIn(one) ?? {};
      const contexts = modifiers.map((modifier) => contextIn(one.choice, modifier));
      return json ? { contexts, json, type } : [];
    });
    return { id, path, position, modifiers, variants };
  }

  const kept = new Map<string, KeptToken>();
  for (const { others } of all)
    for (const entry of others) if (!kept.has(entry.id)) kept.set(entry.id, keepToken(entry));
  return [...kept.values()];
}

function keepGroups(groups: GroupEntry[]): KeptSet['groups'] {
  return groups.flatMap(({ path, properties: places }) => {
    const json = Object.fromEntries([...places].map(([key, { value }]) => [key, value]));
    // Each colour is written with its own type. Other tokens are written as they were.
    const hasOtherType = typeof json.$type === 'string' && json.$type !== 'color';
    const properties = { ...(hasOtherType && { $type: json.$type }), ...keptProperties(json) };
    return Object.keys(properties).length > 0 ? { path, properties } : [];
  });
}

function keepForWriter(resolved: Resolved): KeptSet | undefined {
  const { all, open, varying } = resolved;
  const groups = keepGroups(all[0].groups);
  const others = keepOthers(resolved);
  const used = new Set([...varying, ...others.flatMap(({ modifiers }) => modifiers)]);
  const modifiers = open.filter((modifier) => used.has(modifier));
  if (others.length > 0 || modifiers.some(({ description }) => description))
    return { groups, modifiers, others };
  return groups.length > 0 ? { groups } : undefined;
}

/** The writer makes each layer's prefix the outermost group. An edit may have added tokens outside. */
function stripPrefixes(tokens: Token[], prefixes: TokenSet['prefixes']): boolean {
  if (!prefixes) return false;
  const prefixed = tokens.filter(({ layer }) => prefixes[layer]);
  if (!prefixed.every(({ path, layer }) => path.length > 1 && path[0] === prefixes[layer]))
    return false;
  for (const token of prefixed) token.path = token.path.slice(1);
  return true;
}

/** What our own writer has put in the root's `$extensions`. */
function findDetails([root]: GroupEntry[]): Place | undefined {
  const extensions = root?.path.length === 0 ? root.properties.get('$extensions') : undefined;
  return extensions && childOf(extensions, VENDOR);
}

export function toTokenSet(
  resolved: Resolved,
  metadata: TokenSetMetadata,
  reading: Reading,
): TokenSet {
  const { all, varying, isHeldDark } = resolved;
  const ours = findDetails(all[0].groups);
  const onlyMode = ours && resolved.modes.size === 1 && childOf(ours, 'mode').value;
  const modes = typeof onlyMode === 'string' ? new Map([[onlyMode, all[0]]]) : resolved.modes;
  const names = [...modes.keys()];

  const tokens = collectTokens(modes);
  const details: SetDetails = ours ? readSetDetails(ours, tokens, reading) : {};
  const axes = toAxes(varying, new Map([...modes].map(([name, { choice }]) => [name, choice])));
  const dtcg = keepForWriter(resolved);
  // Modes that are named after brands no longer say that they stand on a dark page.
  const darkPages = Object.fromEntries(names.map((name) => [name, BACKGROUNDS.dark]));
  const backgrounds = details.backgrounds ?? (isHeldDark && names.length > 1 && darkPages);
  const set = {
    metadata: details.metadata ?? metadata,
    modes: names,
    ...(axes && { axes }),
    tokens,
    palettes: details.palettes ?? [],
    ...(stripPrefixes(tokens, details.prefixes) && { prefixes: details.prefixes }),
    ...(backgrounds && { backgrounds }),
    ...(details.pairs && { pairs: details.pairs }),
    ...(dtcg && { extensions: { dtcg } }),
  };
  FROM_TOKEN_FILES.add(set);
  if (!reading.hasFailed) settleGaps(set, modes, reading);
  return set;
}
