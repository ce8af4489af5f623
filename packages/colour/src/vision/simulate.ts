import { convertLrgbToRgb, convertRgbToLrgb } from 'culori/fn';
import { clamp } from '../clamp';
import type { ColourInput, Rgb } from '../colour';
import { toClippedRgb } from '../convert';
import { dot, multiply, type Matrix, type Vector } from '../matrix';
import type { HalfPlanes } from './brettel';
import { projectionOf } from './projection';
import type { Vision, VisionOptions } from './visions';

function matrixFor(linear: Vector, projection: Matrix | HalfPlanes): Matrix {
  if (!('normal' in projection)) return projection;
  return dot(projection.normal, linear) >= 0 ? projection.above : projection.below;
}

/** @internal {@link simulateVision} for one vision, to apply to many colours. */
export function createSimulation(
  vision: Vision,
  options: VisionOptions = {},
): (colour: ColourInput) => Rgb {
  const projection = projectionOf(vision, options);
  if (vision === 'normal') return toClippedRgb;
  return (colour) => {
    const { r, g, b, alpha } = convertRgbToLrgb(toClippedRgb(colour));
    const linear: Vector = [r, g, b];
    const seen = multiply(matrixFor(linear, projection), linear);
    return convertLrgbToRgb({ r: clamp(seen[0]), g: clamp(seen[1]), b: clamp(seen[2]), alpha });
  };
}

/**
 * A colour as a reader with that vision sees it. A number in place of the options is the severity.
 *
 * @example
 * ```ts
 * import { simulateVision, toHex } from 'huewright/colour';
 *
 * toHex(simulateVision('#9acd32', 'tritanopia')); // => '#acbfc8'
 * toHex(simulateVision('#9acd32', 'tritanopia', { model: 'machado' })); // => '#a0c3b0'
 * ```
 */
export function simulateVision(
  colour: ColourInput,
  vision: Vision,
  options: number | VisionOptions = {},
): Rgb {
  const settings = typeof options === 'object' ? options : { severity: options };
  return createSimulation(vision, settings)(colour);
}
