import { convertLrgbToRgb, convertRgbToLrgb } from 'culori/fn';
import { clamp } from './clamp';
import type { ColourInput, Rgb } from './colour';
import { toClippedRgb } from './convert';
import { MACHADO } from './machado';

export const VISIONS = [
  'normal',
  'protanopia',
  'deuteranopia',
  'tritanopia',
  'achromatopsia',
] as const;

export type Vision = (typeof VISIONS)[number];

const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];
const LUMINANCE = [0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722];

/** The row-major 3 × 3 matrix that simulates a vision in linear RGB, as for an SVG filter. */
export function visionMatrix(vision: Vision, severity = 1): number[] {
  if (!VISIONS.includes(vision))
    throw new RangeError(`"${vision}" is not a vision. Use one of ${VISIONS.join(', ')}.`);
  if (!(severity >= 0 && severity <= 1))
    throw new RangeError(`Severity is a number from 0 to 1, not ${severity}.`);
  if (vision === 'normal') return [...IDENTITY];
  const steps = vision === 'achromatopsia' ? [IDENTITY, LUMINANCE] : MACHADO[vision];
  const position = severity * (steps.length - 1);
  const below = Math.min(Math.floor(position), steps.length - 2);
  const share = position - below;
  return steps[below]!.map((value, i) => value * (1 - share) + steps[below + 1]![i]! * share);
}

/** A colour as a reader with that vision sees it. `severity` runs from 0 (none) to 1 (full). */
export function simulateVision(colour: ColourInput, vision: Vision, severity = 1): Rgb {
  const matrix = visionMatrix(vision, severity);
  const rgb = toClippedRgb(colour);
  if (vision === 'normal') return rgb;
  const { r, g, b, alpha } = convertRgbToLrgb(rgb);
  const row = (i: number): number =>
    clamp(matrix[i]! * r + matrix[i + 1]! * g + matrix[i + 2]! * b);
  return convertLrgbToRgb({ r: row(0), g: row(3), b: row(6), alpha });
}
