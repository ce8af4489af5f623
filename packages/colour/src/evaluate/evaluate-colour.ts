import { fromComponents } from '../components';
import { parseCssColour } from '../parse';
import type { Component } from '../spaces';
import { evaluateTerm } from './evaluate-term';
import { parseTerm } from './syntax';
import { orZero, settle } from './to-space';

const round = (value: number): number => Number(value.toFixed(6)) || 0;

/** A channel that is a whole byte but for rounding noise is made exact, so that it prints as one. */
function roundChannel(value: Component): number {
  const byte = orZero(value) * 255;
  return Math.abs(byte - Math.round(byte)) < 1e-4 ? Math.round(byte) / 255 : round(byte / 255);
}

/**
 * Works out `color-mix()`, relative colours and `calc()` as CSS Color 5 does, and returns a plain
 * CSS colour, unclipped. One that is plain already comes back as it is. Returns nothing for text
 * that is no colour, or that {@link needsBrowser}. `scheme` picks a side of `light-dark()`.
 *
 * @example
 * import { evaluateColour } from 'huewright/colour';
 *
 * evaluateColour('color-mix(in srgb, #204080 40%, transparent)'); // => '#20408066'
 * evaluateColour('oklch(from oklch(0.5 0.1 200) calc(l + 0.2) c h)'); // => 'oklch(0.7 0.1 200)'
 */
export function evaluateColour(text: string, scheme?: 'light' | 'dark'): string | undefined {
  if (parseCssColour(text)) return text.trim();
  const colour = evaluateTerm(parseTerm(text), { scheme });
  if (!colour) return undefined;
  const { space, components, alpha } = settle(colour);
  if (![...components, alpha].every((value) => Number.isFinite(orZero(value)))) return undefined;
  return fromComponents({
    space,
    components: components.map((value) => {
      if (space === 'srgb') return roundChannel(value);
      return value === 'none' ? value : round(value);
    }),
    alpha: space === 'srgb' ? roundChannel(alpha) : round(orZero(alpha)),
  });
}
