import { fromComponents, parseCssColour, toComponents } from '@huewright/colour';

/** A colour with another alpha, in its own space. One that only a browser knows is left to it. */
export function withAlpha(colour: string, amount: number): string {
  // A sum such as 1 - 0.8 leaves noise in the last digits.
  const alpha = Number(amount.toFixed(6));
  const known = parseCssColour(colour);
  if (!known) return `rgb(from ${colour} r g b / ${alpha})`;
  return fromComponents({ ...toComponents(known), alpha });
}
