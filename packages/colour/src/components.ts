import type { ColourInput } from './colour';
import { toHex, toRgb } from './convert';
import { toColour } from './parse';
import { componentsToColour, isColourSpace, SPACES, tidy } from './spaces';
import type { ColourComponents, ColourSpace, Component } from './spaces';

/** A colour's space, components and alpha. The two modes that CSS lacks come back as sRGB. */
export function toComponents(input: ColourInput): ColourComponents {
  const colour = toColour(input);
  const space = (Object.keys(SPACES) as ColourSpace[]).find((s) => SPACES[s].mode === colour.mode);
  if (!space) return toComponents(toRgb(colour));
  const { channels, percentages } = SPACES[space];
  const read = (i: number): Component => {
    const value = (colour as unknown as Record<string, number | undefined>)[channels[i]!];
    if (value === undefined) return 'none';
    return percentages && i > 0 ? tidy(value * 100) : value;
  };
  return { space, components: [read(0), read(1), read(2)], alpha: colour.alpha ?? 1 };
}

const isByte = (value: Component): boolean =>
  value !== 'none' && value >= 0 && value <= 1 && Math.round(value * 255) / 255 === value;

const isComponent = (value: Component): boolean => value === 'none' || Number.isFinite(value);

/** The CSS for a space and its components, with nothing lost: hex only where hex is exact. */
export function fromComponents(colour: {
  space: ColourSpace;
  components: readonly Component[];
  alpha?: number;
}): string {
  const { space, alpha = 1 } = colour;
  const components = colour.components as ColourComponents['components'];
  if (!isColourSpace(space)) {
    const names = Object.keys(SPACES).join(', ');
    throw new TypeError(`${JSON.stringify(space)} is not a colour space. Use one of ${names}.`);
  }
  if (components.length !== 3 || !components.every(isComponent))
    throw new TypeError(`A colour in ${space} has three components, each a number or "none".`);
  if (!Number.isFinite(alpha) || alpha < 0 || alpha > 1)
    throw new RangeError(`Alpha is a number from 0 to 1, not ${alpha}.`);

  if (space === 'srgb' && components.every(isByte)) {
    if (isByte(alpha)) return toHex(componentsToColour({ space, components, alpha }));
    return `rgb(${components.map((value) => Math.round(Number(value) * 255)).join(' ')} / ${alpha})`;
  }
  const { full, percentages } = SPACES[space];
  const words = components.map((value, i) =>
    percentages && i > 0 && value !== 'none' ? `${value}%` : value,
  );
  return `${full ? `${space}(` : `color(${space} `}${words.join(' ')}${alpha < 1 ? ` / ${alpha}` : ''})`;
}
