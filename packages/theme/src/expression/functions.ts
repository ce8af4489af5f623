import * as colour from '@huewright/colour';
import { asColour, ifColour } from './value';

/** A parameter with a range takes a number, and one without takes a colour. */
export interface Parameter {
  name: string;
  range?: [least: number, most: number];
  /** Also takes a number with a CSS unit, which it passes on as text. */
  units?: true;
  optional?: true;
}

export interface ThemeFunction {
  parameters: Parameter[];
  /** Returns nothing where the arguments make no colour. */
  apply(...args: never[]): string | undefined;
}

type Channel = number | string;

const COLOUR: Parameter = { name: 'colour' };
const PERCENT: Parameter = { name: 'amount', range: [0, 100] };
const SHARE: Parameter = { name: 'amount', range: [0, 100], optional: true };
const FRACTION: Parameter = { name: 'amount', range: [0, 1] };
const DEGREES: Parameter = { name: 'degrees', range: [-Infinity, Infinity] };
const RATIO: Parameter = { name: 'ratio', range: [1, 21], optional: true };

export const FUNCTIONS: Record<string, ThemeFunction> = {
  lighten: { parameters: [COLOUR, PERCENT], apply: colour.lighten },
  darken: { parameters: [COLOUR, PERCENT], apply: colour.darken },
  invert: { parameters: [COLOUR], apply: colour.invert },
  saturate: { parameters: [COLOUR, PERCENT], apply: colour.saturate },
  pop: { parameters: [COLOUR, PERCENT], apply: colour.saturate },
  desaturate: { parameters: [COLOUR, PERCENT], apply: colour.desaturate },
  mute: { parameters: [COLOUR, PERCENT], apply: colour.desaturate },
  grayscale: { parameters: [COLOUR], apply: colour.grayscale },
  shiftHue: { parameters: [COLOUR, DEGREES], apply: colour.shiftHue },
  complement: { parameters: [COLOUR], apply: colour.complement },
  mix: { parameters: [COLOUR, COLOUR, SHARE], apply: colour.mix },
  tint: { parameters: [COLOUR, SHARE], apply: colour.tint },
  shade: { parameters: [COLOUR, SHARE], apply: colour.shade },
  alpha: { parameters: [COLOUR, FRACTION], apply: colour.setAlpha },
  fade: { parameters: [COLOUR, FRACTION], apply: colour.fade },
  solidify: { parameters: [COLOUR, FRACTION], apply: colour.solidify },
  contrast: { parameters: [COLOUR], apply: colour.blackOrWhite },
  readable: {
    parameters: [{ name: 'foreground' }, { name: 'background' }, RATIO],
    apply: colour.adjustForContrast,
  },
  css: { parameters: [{ name: 'name' }], apply: (name: string) => name },
};

/** The functions of CSS that take their components with spaces between them. */
export const CSS_FUNCTIONS = [
  'rgb',
  'rgba',
  'hsl',
  'hsla',
  'hwb',
  'lab',
  'lch',
  'oklab',
  'oklch',
  'color',
];

const HUE: Parameter = { name: 'hue', range: [-Infinity, Infinity], units: true };
const ALPHA: Parameter = { name: 'alpha', range: [0, 1], units: true, optional: true };

const channel = (name: string, most: number): Parameter => ({
  name,
  range: [0, most],
  units: true,
});

/** Hands the components to the CSS function that takes them with spaces between. */
const viaCss =
  (name: string) =>
  (a: Channel, b: Channel, c: Channel, alpha: Channel = 1) =>
    asColour(`${name}(${a} ${b} ${c} / ${alpha})`);

const RGB: ThemeFunction = {
  parameters: [channel('red', 255), channel('green', 255), channel('blue', 255), ALPHA],
  apply: viaCss('rgb'),
};

const HSL: ThemeFunction = {
  parameters: [HUE, channel('saturation', 100), channel('lightness', 100), ALPHA],
  apply: viaCss('hsl'),
};

const HSV: ThemeFunction = {
  parameters: [
    { name: 'hue', range: [0, 255] },
    { name: 'saturation', range: [0, 255] },
    { name: 'value', range: [0, 255] },
    { name: 'alpha', range: [0, 1], optional: true },
  ],
  apply: (h: number, s: number, v: number, alpha?: number) =>
    colour.toHex({ mode: 'hsv', h: (h / 255) * 360, s: s / 255, v: v / 255, alpha }),
};

const OKLCH: ThemeFunction = {
  parameters: [channel('lightness', 1), channel('chroma', 100), HUE, ALPHA],
  apply(l: Channel, c: Channel, h: Channel, alpha: Channel = 1) {
    const chroma = typeof c === 'number' && c >= 1 ? `${c}%` : c;
    return ifColour(`oklch(${l} ${chroma} ${h}${alpha === 1 ? '' : ` / ${alpha}`})`);
  },
};

/** The functions that make a colour from components with commas between them. */
export const COMMA_FORMS: Record<string, ThemeFunction> = {
  rgb: RGB,
  rgba: RGB,
  hsl: HSL,
  hsla: HSL,
  hsv: HSV,
  hsva: HSV,
  oklch: OKLCH,
  oklcha: OKLCH,
};
