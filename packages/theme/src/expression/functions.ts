import {
  adjustForContrast,
  blackOrWhite,
  complement,
  darken,
  desaturate,
  fade,
  grayscale,
  invert,
  lighten,
  mix,
  saturate,
  setAlpha,
  shade,
  shiftHue,
  solidify,
  tint,
  toHex,
} from '@huewright/colour';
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
  lighten: { parameters: [COLOUR, PERCENT], apply: lighten },
  darken: { parameters: [COLOUR, PERCENT], apply: darken },
  invert: { parameters: [COLOUR], apply: invert },
  saturate: { parameters: [COLOUR, PERCENT], apply: saturate },
  pop: { parameters: [COLOUR, PERCENT], apply: saturate },
  desaturate: { parameters: [COLOUR, PERCENT], apply: desaturate },
  mute: { parameters: [COLOUR, PERCENT], apply: desaturate },
  grayscale: { parameters: [COLOUR], apply: grayscale },
  shiftHue: { parameters: [COLOUR, DEGREES], apply: shiftHue },
  complement: { parameters: [COLOUR], apply: complement },
  mix: { parameters: [COLOUR, COLOUR, SHARE], apply: mix },
  tint: { parameters: [COLOUR, SHARE], apply: tint },
  shade: { parameters: [COLOUR, SHARE], apply: shade },
  alpha: { parameters: [COLOUR, FRACTION], apply: setAlpha },
  fade: { parameters: [COLOUR, FRACTION], apply: fade },
  solidify: { parameters: [COLOUR, FRACTION], apply: solidify },
  contrast: { parameters: [COLOUR], apply: blackOrWhite },
  readable: {
    parameters: [{ name: 'foreground' }, { name: 'background' }, RATIO],
    apply: adjustForContrast,
  },
  css: { parameters: [{ name: 'name' }], apply: (colour: string) => colour },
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

const RGB: ThemeFunction = {
  parameters: [
    { name: 'red', range: [0, 255], units: true },
    { name: 'green', range: [0, 255], units: true },
    { name: 'blue', range: [0, 255], units: true },
    ALPHA,
  ],
  apply: (r: Channel, g: Channel, b: Channel, alpha: Channel = 1) =>
    asColour(`rgb(${r} ${g} ${b} / ${alpha})`),
};

const HSL: ThemeFunction = {
  parameters: [
    HUE,
    { name: 'saturation', range: [0, 100], units: true },
    { name: 'lightness', range: [0, 100], units: true },
    ALPHA,
  ],
  apply: (h: Channel, s: Channel, l: Channel, alpha: Channel = 1) =>
    asColour(`hsl(${h} ${s} ${l} / ${alpha})`),
};

const HSV: ThemeFunction = {
  parameters: [
    { name: 'hue', range: [0, 255] },
    { name: 'saturation', range: [0, 255] },
    { name: 'value', range: [0, 255] },
    { name: 'alpha', range: [0, 1], optional: true },
  ],
  apply: (h: number, s: number, v: number, alpha?: number) =>
    toHex({ mode: 'hsv', h: (h / 255) * 360, s: s / 255, v: v / 255, alpha }),
};

const OKLCH: ThemeFunction = {
  parameters: [
    { name: 'lightness', range: [0, 1], units: true },
    { name: 'chroma', range: [0, 100], units: true },
    HUE,
    ALPHA,
  ],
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
