import { refuse } from './arguments';

export const SequentialPalette = /* @__PURE__ */ Object.freeze({
  Blue: 'blue',
  Red: 'red',
  Green: 'green',
  Purple: 'purple',
} as const);
export type SequentialPalette = (typeof SequentialPalette)[keyof typeof SequentialPalette];
export declare namespace SequentialPalette {
  type Blue = 'blue';
  type Red = 'red';
  type Green = 'green';
  type Purple = 'purple';
}

export { SequentialPalette as OrdinalPalette };

export type RedBlue = readonly ['red', 'blue'];
export type PurpleGreen = readonly ['purple', 'green'];
export type RedViolet = readonly ['red', 'violet'];

export interface DivergentPaletteOptions {
  readonly RedBlue: RedBlue;
  readonly PurpleGreen: PurpleGreen;
  readonly RedViolet: RedViolet;
}

export const DivergentPalette: DivergentPaletteOptions = /* @__PURE__ */ Object.freeze({
  RedBlue: /* @__PURE__ */ Object.freeze(['red', 'blue'] as const),
  PurpleGreen: /* @__PURE__ */ Object.freeze(['purple', 'green'] as const),
  RedViolet: /* @__PURE__ */ Object.freeze(['red', 'violet'] as const),
});

/** The hues of the left and right sides. Each pair may also be given the other way round. */
export type DivergentPalette =
  | RedBlue
  | PurpleGreen
  | RedViolet
  | readonly ['blue', 'red']
  | readonly ['green', 'purple']
  | readonly ['violet', 'red'];

export function checkHuePair(variant: DivergentPalette): void {
  const pairs: DivergentPalette[] = Object.values(DivergentPalette);
  const isPair = Array.isArray(variant) && variant.length === 2;
  if (!isPair || !pairs.some((pair) => pair.every((hue) => variant.includes(hue))))
    refuse(
      'The variant',
      '["red","blue"], ["purple","green"] or ["red","violet"], either way round',
      variant,
    );
}
