// Works out what resvg does not know: variables, `light-dark()` and the newer colour functions.
import { evaluateColour, toHex } from '@huewright/colour';
import { nameTokens } from '@huewright/css';
import {
  BACKGROUNDS,
  createTokenSet,
  schemeNamed,
  valueIn,
  type ModeName,
} from '@huewright/tokens';
import { computeValues, type Computed } from '../../css/cascade/substitute';
import { COLOUR_PROPERTY, PAINT_KEYWORD, type Element } from './styles';

/** Stands for a colour that is not known. It is drawn as nothing, and never as black. */
export const UNKNOWN = 'unknown-colour';

/** What an element hands down to its children. */
export interface Inherited {
  variables: Map<string, Computed>;
  scheme: ModeName;
  /** What `currentColor` is. */
  colour: string;
  /** Which of `fill` and `stroke` are `currentColor`, and so change with a child's `color`. */
  following: string[];
}

export const INK = { light: '#000000', dark: '#ffffff' };
/** What `initial` stands for, where that is not black. */
const INITIAL: Record<string, string> = { stroke: 'none', color: 'canvastext' };
const OUR_VARIABLE = /var\(\s*--(hw-[\w-]+)\s*(?:,\s*(#\w+)\s*)?\)/g;
const NEEDS_FILLING = /var\(|light-dark\(/i;
/** No variable's name has a space, so properties can be worked out among them. */
const PROPERTY_MARK = ' ';

let ourColours: Map<string, string[]> | undefined;

function listOurColours(): Map<string, string[]> {
  const set = createTokenSet();
  const names = nameTokens(set);
  const inModes = set.tokens.map((token): [string, string[]] => [
    names.get(token.id)!,
    set.modes.map((mode) => valueIn(token, mode).colour),
  ]);
  return new Map([['hw-background', Object.values(BACKGROUNDS)], ...inModes]);
}

/** Gives our own variables the colours of `tokens.css`. A fallback that differs is a brand's, and stays. */
const withOurColours = (value: string): string =>
  value.replace(OUR_VARIABLE, (text, name: string, fallback?: string) => {
    const colours = (ourColours ??= listOurColours()).get(name);
    const isOurs = colours && (!fallback || fallback.toLowerCase() === colours[0]);
    return isOurs ? `var(--${name}, light-dark(${colours.join(', ')}))` : text;
  });

/** Hex or a keyword, or nothing where the value is not known. */
function toPaint(value: string, { colour, scheme }: Inherited): string | undefined {
  if (/^url\(/i.test(value)) {
    const [, id, fallback] = /^url\(\s*["']?#([^"')]+)["']?\s*\)\s*(.*)$/i.exec(value) ?? [];
    const colour = fallback && evaluateColour(fallback);
    return id && `url(#${id.trim()}) ${colour ? toHex(colour) : 'none'}`;
  }
  if (/^context-/i.test(value)) return undefined;
  if (PAINT_KEYWORD.test(value)) return /^none$/i.test(value) ? 'none' : 'inherit';
  if (/^currentcolor$/i.test(value)) return 'currentColor';
  const known = value
    .replace(/\bcurrentcolor\b/gi, colour)
    .replace(/\bcanvas(text)?\b/gi, (_, text) => (text ? INK : BACKGROUNDS)[scheme]);
  const evaluated = evaluateColour(known, scheme);
  return evaluated && toHex(evaluated);
}

/** An element's properties with nothing left to work out, and what its children inherit. */
export function resolveValues(
  element: Element,
  declared: Map<string, string>,
  parent: Inherited,
  onUnknown: (text: string) => void,
): { values: Map<string, string>; inherited: Inherited } {
  const asked =
    declared.get('color-scheme')?.replace(/ ?only ?/, '') ?? element.attribs['data-theme'];
  const inherited = { ...parent, scheme: schemeNamed(asked ?? '') ?? parent.scheme };
  const keyOf = (name: string): string =>
    name.startsWith('--') ? name.slice(2) : PROPERTY_MARK + name;
  const open = [...declared].filter(
    ([name, value]) => name.startsWith('--') || NEEDS_FILLING.test(value),
  );
  if (open.length > 0) {
    const winners = open.map(([name, value]) => {
      const declaration = {
        name: keyOf(name),
        value: withOurColours(value),
        locate: () => undefined,
      };
      return [declaration.name, declaration] as const;
    });
    inherited.variables = computeValues(new Map(winners), parent.variables, inherited.scheme, []);
  }

  const values = new Map<string, string>();
  // `color` comes first, since the others may be made from it.
  for (const name of new Set(['color', ...declared.keys()])) {
    const written = declared.get(name);
    if (written === undefined || name.startsWith('--')) continue;
    const filled = NEEDS_FILLING.test(written)
      ? inherited.variables.get(keyOf(name))?.text
      : written;
    const isColour = COLOUR_PROPERTY.test(name);
    const paint = filled === 'initial' ? (INITIAL[name] ?? 'black') : filled;
    const value = isColour && paint ? toPaint(paint, inherited) : filled;
    const isKnown = value !== undefined && !value.includes('var(');
    if (!isKnown && (isColour || /opacity|background/.test(name))) onUnknown(`${name}: ${written}`);
    if (name === 'color' && /^(?:inherit|currentColor)$/.test(value ?? '')) continue;
    if (isKnown || isColour) values.set(name, isKnown ? value : UNKNOWN);
    if (name === 'color') inherited.colour = values.get(name)!;
  }
  const follows = (name: string): boolean =>
    values.has(name) && values.get(name) !== 'inherit'
      ? values.get(name) === 'currentColor'
      : parent.following.includes(name);
  inherited.following = ['fill', 'stroke'].filter(follows);
  for (const [name, value] of values)
    if (value === 'currentColor') values.set(name, inherited.colour);
  if (values.has('color'))
    for (const name of inherited.following) values.set(name, inherited.colour);
  return { values, inherited };
}

/** The plain colour of a `background`, as hex, or nothing for an image or a gradient. */
export function backgroundColour(value: string, inherited: Inherited): string | undefined {
  const plain = value
    .replace(/\b(?:none|repeat|scroll|auto|\w+-box)\b|\b0% 0%(?: \/)?/g, '')
    .trim();
  const paint = plain ? toPaint(plain, inherited) : 'none';
  if (paint === 'currentColor') return inherited.colour;
  return paint === 'none' || paint === 'inherit' ? '#00000000' : paint?.match(/^#\w+$/)?.[0];
}
