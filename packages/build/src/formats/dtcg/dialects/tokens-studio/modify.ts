// Tokens Studio's colour modifiers, written as the CSS colours that come to the same thing.
import { evaluateColour, fromComponents, inGamut, parseCssColour } from '@huewright/colour';
import { toComponents, toGamut, toHex, type Gamut } from '@huewright/colour';
import { withAlpha } from '../../values/with-alpha';

/** Moves one channel, which runs from 0 to `most`. */
type Move = (channel: string, most: number) => string;

export interface Space {
  /** Its name in `color-mix()`. */
  name: string;
  gamut?: Gamut;
  shift(colour: string, move: Move, amount: number): string;
}

const rgbSpace = (name: Gamut): Space => ({
  name,
  gamut: name,
  shift: (colour, move) =>
    `color(from ${colour} ${name} ${move('r', 1)} ${move('g', 1)} ${move('b', 1)})`,
});

export const SPACES = new Map<unknown, Space>([
  ['srgb', rgbSpace('srgb')],
  ['p3', rgbSpace('display-p3')],
  [
    'hsl',
    {
      name: 'hsl',
      gamut: 'srgb',
      shift: (colour, move) => `hsl(from ${colour} h s ${move('l', 100)})`,
    },
  ],
  [
    'lch',
    {
      name: 'lch',
      shift: (colour, move, amount) =>
        `lch(from ${colour} ${move('l', 100)} max(0, c * (1 - ${amount})) h)`,
    },
  ],
]);

/** What cannot be worked out here, since a part is `var(--x)`, is left to the browser. */
const workOut = (css: string): string => evaluateColour(css) ?? css;

const alphaOf = (colour: string): number => parseCssColour(colour)?.alpha ?? 1;

function fit(colour: string, gamut: Gamut | undefined): string {
  const known = parseCssColour(colour);
  if (!gamut || !known || inGamut(known, gamut)) return colour;
  return workOut(
    `color(from ${fromComponents(toComponents(toGamut(known, gamut)))} ${gamut} r g b)`,
  );
}

/** Brings a result into its space's gamut. One in sRGB is rounded to hex, as Figma holds it. */
export function finish(colour: string, gamut: Gamut | undefined): string {
  const fitted = fit(colour, gamut);
  if (gamut !== 'srgb' || !parseCssColour(fitted)) return fitted;
  return withAlpha(toHex(fitted), alphaOf(fitted));
}

export const lighten = (colour: string, amount: number, space: Space): string =>
  workOut(
    space.shift(
      colour,
      (channel, most) => `min(${most}, ${channel} + (${most} - ${channel}) * ${amount})`,
      amount,
    ),
  );

export const darken = (colour: string, amount: number, space: Space): string =>
  workOut(space.shift(colour, (channel) => `max(0, ${channel} * (1 - ${amount}))`, amount));

/** Unlike `color-mix()`, it does not weigh each colour by its alpha. */
export function mix(from: string, to: string, share: number, space: Space): string {
  const [a, b] = [from, to].map((colour) => withAlpha(fit(colour, space.gamut), 1));
  const mixed = workOut(`color-mix(in ${space.name}, ${a}, ${b} ${share * 100}%)`);
  const alpha = alphaOf(from) + (alphaOf(to) - alphaOf(from)) * share;
  return alpha === 1 ? mixed : withAlpha(mixed, alpha);
}
