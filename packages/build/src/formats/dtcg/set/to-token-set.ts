import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import type { Layer, Token, TokenSet, TokenSetMetadata, TokenValue } from '@huewright/tokens';
import type { Entry, GroupEntry } from '../tokens/flatten';
import { VENDOR, type KeptProperties, type KeptSet } from './kept';
import { childOf } from '../document/place';
import type { Reading } from '../document/reading';
import type { Resolution } from '../tokens/resolve-tokens';
import { readSetDetails, type SetDetails } from './set-details';

function keptProperties({
  $description,
  $deprecated,
  $extensions,
}: JsonObject): KeptProperties | undefined {
  const others = Object.entries(isJsonObject($extensions) ? $extensions : {}).filter(
    ([key]) => key !== VENDOR,
  );
  if ($description === undefined && $deprecated === undefined && others.length === 0)
    return undefined;
  return {
    ...($description !== undefined && { $description }),
    ...($deprecated !== undefined && { $deprecated }),
    ...(others.length > 0 && { $extensions: Object.fromEntries(others) }),
  };
}

function keptGroups(groups: GroupEntry[]): KeptSet['groups'] {
  return groups.flatMap(({ path, properties: places }) => {
    const properties = keptProperties(
      Object.fromEntries([...places].map(([key, { value }]) => [key, value])),
    );
    return properties ? { path, properties } : [];
  });
}

function statedLayer({ $extensions }: JsonObject): Layer | undefined {
  const layer = ($extensions as Record<string, JsonObject | undefined> | undefined)?.[VENDOR]
    ?.layer;
  return layer === 'raw' || layer === 'semantic' || layer === 'component' ? layer : undefined;
}

function createToken({ id, path, leaf: { json } }: Entry): Token {
  const token: Token = { id, path, layer: 'raw', values: {} };
  const { $description, $deprecated, $extensions } = json;
  if (typeof $description === 'string') token.description = $description;
  const dtcg =
    ($deprecated ?? $extensions) !== undefined && keptProperties({ $deprecated, $extensions });
  if (dtcg) token.extensions = { dtcg };
  return token;
}

function setValue(token: Token, mode: string, value: TokenValue): void {
  // Assigning to `__proto__` would make no key.
  if (mode === '__proto__') token.values = { ...token.values, [mode]: value };
  else token.values[mode] = value;
}

/** DTCG has no layers: a token that is an alias in any mode is semantic, and the rest are raw. */
function collectTokens(modes: Map<string, Resolution>): Map<string, Token> {
  const tokens = new Map<string, Token>();
  for (const [mode, { colours }] of modes)
    colours.forEach((entry) => {
      const { id, target, leaf } = entry;
      let token = tokens.get(id);
      if (!token) tokens.set(id, (token = createToken(entry)));
      setValue(
        token,
        mode,
        target ? { colour: entry.colour!, alias: target.id } : { colour: entry.colour! },
      );
      token.layer = statedLayer(leaf.json) ?? (target ? 'semantic' : token.layer);
    });
  return tokens;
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

export function toTokenSet(
  resolved: Map<string, Resolution>,
  metadata: TokenSetMetadata,
  reading: Reading,
): TokenSet {
  const first = [...resolved.values()][0]!;
  const { groups } = first;
  const extensions = groups[0]?.path.length === 0 && groups[0].properties.get('$extensions');
  const ours = extensions ? childOf(extensions, VENDOR) : undefined;
  const onlyMode = ours && resolved.size === 1 && childOf(ours, 'mode').value;
  const modes = typeof onlyMode === 'string' ? new Map([[onlyMode, first]]) : resolved;

  const byId = collectTokens(modes);
  const tokens = [...byId.values()];
  const details: SetDetails = ours ? readSetDetails(ours, byId, reading) : {};
  const dtcg: KeptSet = { groups: keptGroups(groups) };
  return {
    metadata: details.metadata ?? metadata,
    modes: [...modes.keys()],
    tokens,
    palettes: details.palettes ?? [],
    ...(stripPrefixes(tokens, details.prefixes) && { prefixes: details.prefixes }),
    ...(details.backgrounds && { backgrounds: details.backgrounds }),
    ...(details.pairs && { pairs: details.pairs }),
    ...(dtcg.groups.length > 0 && { extensions: { dtcg } }),
  };
}
