import { BACKGROUNDS, type Token, type TokenSet, type TokenSetMetadata } from '@huewright/tokens';
import { toAxes } from '../../../sets/choices';
import { childOf, type Place } from '../document/place';
import type { Reading } from '../document/reading';
import type { Resolved } from '../resolver/modes';
import type { GroupEntry } from '../tokens/flatten';
import { collectTokens, keptProperties, warnOfGaps } from './collect-tokens';
import { keepOthers } from './keep-others';
import { VENDOR, type KeptSet } from './kept';
import { readSetDetails, type SetDetails } from './set-details';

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
  warnOfGaps(modes, tokens, reading);
  const details: SetDetails = ours ? readSetDetails(ours, tokens, reading) : {};
  const axes = toAxes(varying, new Map([...modes].map(([name, { choice }]) => [name, choice])));
  const dtcg = keepForWriter(resolved);
  // Modes that are named after brands no longer say that they stand on a dark page.
  const darkPages = Object.fromEntries(names.map((name) => [name, BACKGROUNDS.dark]));
  const backgrounds = details.backgrounds ?? (isHeldDark && names.length > 1 && darkPages);
  return {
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
}
