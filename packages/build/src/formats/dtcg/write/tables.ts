// What is written for each token in each choice of contexts.
import {
  toComponents,
  toGamut,
  toHex,
  toOklch,
  wrapHue,
  type ColourComponents,
} from '@huewright/colour';
import { isJsonObject, type JsonObject } from '@huewright/diagnostics';
import { hasValueIn, indexTokens, valueIn, type Token, type TokenSet } from '@huewright/tokens';
import { findTwin, listChoices, modeFor, type Choice, type Modifier } from '../../../sets/choices';
import {
  aliasIn,
  mapValues,
  parsePointer,
  replaceReferences,
  toPointer,
} from '../document/references';
import { CEILINGS, findOutOfRange } from '../ranges';
import { keptOfSet, propertiesIn, variantIn, VENDOR, type KeptToken } from '../set/kept';
import type { Table } from './place-token';

export interface Writing {
  set: TokenSet;
  /** Where each written token stands, by id. */
  paths: Map<string, string[]>;
  modifiers: Modifier[];
  /** Those of `modifiers` that make the set's modes. */
  colourModifiers: Modifier[];
  /** The contexts of the one mode that is written, if only one is. */
  held: Choice;
  modes: [string, ...string[]];
  hasReferences: boolean;
}

const isByte = (value: unknown): boolean => Math.round(Number(value) * 255) / 255 === value;

/** The schema wants a hue from 0 up to, but not including, 360. */
function withHueInRange(colour: ColourComponents): ColourComponents {
  const components = colour.components.map((value, i) => {
    const isOutside =
      value !== 'none' && CEILINGS[colour.space][i] === 360 && (value < 0 || value >= 360);
    return isOutside ? wrapHue(value) : value;
  });
  return { ...colour, components: components as ColourComponents['components'] };
}

function fitsSchema({ space, components }: ColourComponents): boolean {
  // The schema holds XYZ to the range of RGB, though D65's white lies outside it.
  return findOutOfRange(space.startsWith('xyz') ? 'srgb' : space, components) < 0;
}

/** A colour outside the range of its own space is the same colour in OKLCH, where chroma has no end. */
function toSchema(text: string): ColourComponents {
  const own = withHueInRange(toComponents(text));
  if (fitsSchema(own)) return own;
  const oklch = toOklch(text);
  return withHueInRange(
    toComponents({ ...oklch, l: Math.min(1, Math.max(0, oklch.l)), c: Math.max(0, oklch.c) }),
  );
}

/** A DTCG colour object. */
function writeColour(text: string): JsonObject {
  const { space, components, alpha } = toSchema(text);
  // sRGB needs no fallback, and a hex that is only close would read as the intended value.
  const hasHex = space !== 'srgb' || components.every(isByte);
  return {
    colorSpace: space,
    components,
    alpha: alpha < 1 ? alpha : undefined,
    hex: hasHex ? toHex(toGamut(text)).slice(0, 7) : undefined,
  };
}

const modeOf = ({ set, modes }: Writing, choice: Choice): string =>
  modes.length === 1 ? modes[0] : modeFor(set, choice);

/** Returns a function from a colour to what is written for it in each choice. */
export function tabulateColours(writing: Writing): (token: Token) => Table {
  const { set, paths, modes, colourModifiers: modifiers, hasReferences } = writing;
  const tokenById = indexTokens(set);
  const columns = listChoices(modifiers).map((choice) => ({
    choice,
    mode: modeOf(writing, choice),
  }));

  /** An alias is written only where following it gives the token's colour. */
  function aliasOf(token: Token, mode: string): string | undefined {
    const { colour, alias } = valueIn(token, mode);
    const path = hasReferences && alias !== undefined && paths.get(alias);
    if (!path || valueIn(tokenById(alias), mode).colour !== colour) return undefined;
    return `{${path.join('.')}}`;
  }

  function write(token: Token, mode: string): JsonObject {
    const { $description, $deprecated, $extensions } = propertiesIn(token, mode);
    const impliedLayer = modes.some((other) => aliasOf(token, other)) ? 'semantic' : 'raw';
    const { layer } = token;
    return {
      $type: 'color',
      $value: aliasOf(token, mode) ?? writeColour(valueIn(token, mode).colour),
      $description,
      $deprecated,
      $extensions: layer === impliedLayer ? $extensions : { ...$extensions, [VENDOR]: { layer } },
    };
  }

  function keyOf(token: Token, mode: string): string {
    const value = aliasOf(token, mode) ?? valueIn(token, mode).colour;
    return token.extensions ? value + JSON.stringify(propertiesIn(token, mode)) : value;
  }

  return (token) => ({
    path: paths.get(token.id) ?? [],
    modifiers,
    rows: columns.map(({ choice, mode }) => ({
      choice,
      key: hasValueIn(token, mode) ? keyOf(token, mode) : undefined,
      write: () => write(token, mode),
    })),
  });
}

/** Returns a function from a token of another type to what is written for it in each choice. */
export function tabulateOthers(writing: Writing): (token: KeptToken) => Table {
  const { set, paths, held } = writing;
  const colours = new Map(set.tokens.map((token) => [token.id, token]));
  const groupTypes = new Map(
    keptOfSet(set).groups.map(({ path, properties }) => [path.join('.'), properties.$type]),
  );

  /** References follow their tokens to where they are written. One to a colour that is not is a copy. */
  function relink(value: unknown, colourOf: (token: Token) => string): unknown {
    if (Array.isArray(value)) return value.map((one) => relink(one, colourOf));
    if (typeof value === 'string')
      return replaceReferences(value, (name) => {
        const id = paths.has(name) || colours.has(name) ? name : `${name}.$root`;
        const colour = paths.has(id) ? undefined : colours.get(id);
        return colour ? colourOf(colour) : `{${paths.get(id)?.join('.') ?? name}}`;
      });
    if (!isJsonObject(value)) return value;
    if (typeof value.$ref !== 'string') return mapValues(value, (one) => relink(one, colourOf));
    const { steps } = parsePointer(value.$ref);
    const end = steps.includes('$value') ? steps.indexOf('$value') : steps.length;
    const id = steps.slice(0, end).join('.');
    const path = paths.get(id);
    if (!path) return colours.has(id) ? relink(`{${id}}`, colourOf) : value;
    return path.join('.') === id
      ? value
      : { ...value, $ref: toPointer([...path, ...steps.slice(end)]) };
  }

  const inheritedAt = (path: string[]): unknown =>
    path
      .map((_, i) => groupTypes.get(path.slice(0, i).join('.')))
      .findLast((type) => type !== undefined);

  return (token) => {
    const path = paths.get(token.id) ?? [];
    let copiesColour = false;
    for (const { json } of token.variants) relink(json.$value, () => String((copiesColour = true)));
    const modifiers = writing.modifiers.filter(
      (one) =>
        findTwin(one, token.modifiers) ?? (copiesColour && writing.colourModifiers.includes(one)),
    );
    const rows = listChoices(modifiers).map((choice) => {
      const variant = variantIn(token, new Map([...held, ...choice]));
      if (!variant) return { choice, key: undefined, write: () => ({}) };
      const { json, type } = variant;
      const colourOf = (colour: Token): string => valueIn(colour, modeOf(writing, choice)).colour;
      const needsType = aliasIn(json.$value) === undefined && type !== inheritedAt(path);
      const written = {
        ...(needsType && { $type: type }),
        ...json,
        ...('$value' in json && { $value: relink(json.$value, colourOf) }),
      };
      return { choice, key: JSON.stringify(written), write: () => written };
    });
    return { path, modifiers, rows };
  };
}
