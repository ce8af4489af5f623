// What a DTCG file says beyond colours, kept in `extensions.dtcg` for the writer to put back.
import type { JsonObject } from '@huewright/diagnostics';
import type { Token, TokenSet } from '@huewright/tokens';
import { contextIn, type Choice, type Modifier } from '../../../sets/choices';

/** Our key in `$extensions`, for what a set has and DTCG lacks. */
export const VENDOR = 'huewright';

/** The sets that were read from token files, most of which have nothing kept to show it. */
export const FROM_TOKEN_FILES = new WeakSet<TokenSet>();

export interface KeptProperties {
  $type?: unknown;
  $description?: unknown;
  $deprecated?: unknown;
  $extensions?: JsonObject;
}

/** What is kept of a colour. Its first description is the token's own. */
export interface KeptColour extends KeptProperties {
  /** All the properties of each mode in which they are not those of the first. */
  byMode?: [mode: string, properties: KeptProperties][];
}

/** A token of another type. */
export interface KeptToken {
  id: string;
  path: string[];
  /** How many colours stand before it. */
  position: number;
  /** The modifiers that change it. */
  modifiers: Modifier[];
  /** Its JSON and its type, stated or inherited, for one context of each of those modifiers. */
  variants: { contexts: string[]; json: JsonObject; type: unknown }[];
}

export interface KeptSet {
  groups: { path: string[]; properties: KeptProperties }[];
  /** Those that change any token, in the order of their resolver. */
  modifiers?: Modifier[];
  others?: KeptToken[];
}

export const keptOfSet = ({ extensions }: TokenSet): KeptSet =>
  (extensions?.dtcg as KeptSet | undefined) ?? { groups: [] };

/** A colour's description, deprecation and extensions in one mode. */
export function propertiesIn({ description, extensions }: Token, mode: string): KeptProperties {
  const { byMode, ...first } = (extensions?.dtcg ?? {}) as KeptColour;
  const own = byMode?.find(([name]) => name === mode)?.[1];
  return own ?? { $description: description, ...first };
}

/** What a token of another type is in one choice, or nothing where that choice lacks it. */
export function variantIn(
  { modifiers, variants }: KeptToken,
  choice: Choice,
): KeptToken['variants'][number] | undefined {
  const wanted = modifiers.map((modifier) => contextIn(choice, modifier));
  return variants.find(({ contexts }) => contexts.every((context, i) => context === wanted[i]));
}
