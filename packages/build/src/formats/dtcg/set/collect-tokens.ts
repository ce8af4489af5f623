import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import { LAYERS, type Token, type TokenValue } from '@huewright/tokens';
import { listSome } from '../../../sets/list-some';
import type { Reading } from '../document/reading';
import type { Entry } from '../tokens/flatten';
import { ourExtensionOf } from '../tokens/leaf';
import type { Resolution } from '../tokens/resolve-tokens';
import { propertiesIn, VENDOR, type KeptColour, type KeptProperties } from './kept';

/** The properties that DTCG output puts back. One of a type that the schema refuses is not kept. */
export function keptProperties({
  $description,
  $deprecated,
  $extensions,
}: JsonObject): KeptProperties {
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
export function collectTokens(modes: Map<string, Resolution>): Token[] {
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

/** Warns of each token that one mode has and another lacks, as a misspelt name would cause. */
export function warnOfGaps(
  modes: Map<string, Resolution>,
  tokens: Token[],
  reading: Reading,
): void {
  if (modes.size === 1) return;
  const names = [...modes.keys()];
  const partial = new Map(
    tokens
      .filter(({ values }) => Object.keys(values).length < names.length)
      .map((token) => [token.id, token]),
  );
  for (const [mode, { colours }] of modes)
    for (const { id, leaf } of colours) {
      const token = partial.get(id);
      if (!token) continue;
      partial.delete(id);
      const lacking = names.filter((name) => !Object.hasOwn(token.values, name));
      const describe = (ids: string): string =>
        `There is no ${ids} in ${listSome(lacking)}, where the value from ${mode} is used. Define each token in every mode.`;
      reading.warnOfName(leaf.place, 'missing-in-mode', id, describe);
    }
}
