import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import { childOf, descend, type Place, type TokenSource } from '../document/place';
import { VENDOR } from '../set/kept';

/** A change that a dialect makes to a token's colour, once the resolver has worked out its parts. */
export interface Adjustment {
  colours?: Place[];
  /** A percentage arrives as a fraction. */
  numbers: Place[];
  /** Returns CSS, or nothing after an error. */
  apply(colour: string, numbers: number[], colours: string[]): string | undefined;
}

/**
 * A token as it is written, at the end of a branch in the tree of groups. It has no full name yet,
 * and none of its references has been followed: `flatten` makes an `Entry` of it for that. A dialect
 * turns its own tokens into DTCG by returning a changed copy.
 */
export interface Leaf {
  /** Where the token stands in its file. */
  place: Place;
  /** Its `$value`, `$type` and other keys, with any changes that a dialect has made. */
  json: JsonObject;
  source: TokenSource;
  /** The nearest `$type` above it in its own file, which another file's groups do not change. */
  groupType: string | undefined;
  /** Its value, where that does not stand at its own `$value`. */
  value?: Place;
  adjustments?: Adjustment[];
  /** Set by a dialect where the token has no value in the mode that is being read. */
  isAbsent?: boolean;
  /** The tokens of later merged inputs that lost their name to this one, by rank. */
  outranked?: Map<number, Leaf>;
  /** Tells it from a `Group`. */
  children?: undefined;
}

export interface Group {
  children: Map<string, Group | Leaf>;
  /** `$type`, `$description` and the like. */
  properties: Map<string, Place>;
}

/** What tokens and groups may both have. */
export const PROPERTIES = ['$type', '$description', '$extensions', '$deprecated'];
export const TOKEN_PROPERTIES = ['$value', '$ref', ...PROPERTIES];

/** A token's `$value`, or the token itself where it is only a `$ref`. */
export const valueOf = ({ place, json, value }: Leaf): Place =>
  value ?? ('$value' in json ? childOf(place, '$value') : place);

/** False where a token states another type, or its group does. */
export const mayBeColour = ({ json, groupType }: Leaf): boolean =>
  (json.$type ?? groupType ?? 'color') === 'color';

/** The object that a token has under one key of `$extensions`. */
export function extensionOf(
  { place, json }: Leaf,
  key: string,
): (Place & { value: JsonObject }) | undefined {
  const value = isJsonObject(json.$extensions) && json.$extensions[key];
  return isJsonObject(value) ? { ...descend(place, ['$extensions', key]), value } : undefined;
}

/** What a token has under our own key of `$extensions`. */
export const ourExtensionOf = (leaf: Leaf): JsonObject | undefined =>
  extensionOf(leaf, VENDOR)?.value;

/** Whether a token is only there for others to refer to, so that no output shows it. */
export const isHidden = (leaf: Leaf): boolean => ourExtensionOf(leaf)?.hidden === true;
