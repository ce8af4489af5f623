import { convertLrgbToRgb, convertRgbToLrgb, convertXyz65ToLab65 } from 'culori/fn';
import { clamp } from '../clamp';
import type { ColourInput, Lab65, Rgb } from '../colour';
import { toClippedRgb, toLab65 } from '../convert';
import { dot, multiply, type Matrix, type Vector } from '../matrix';
import type { HalfPlanes } from './brettel';
import { projectionOf } from './projection';
import type { Vision, VisionOptions } from './visions';

// CSS Color 4, "Sample code for color conversions". culori converts only from gamma-encoded RGB.
const LINEAR_TO_XYZ: Matrix = [
  [0.4123907992659593, 0.357584339383878, 0.1804807884018343],
  [0.2126390058715102, 0.715168678767756, 0.0721923153607337],
  [0.0193308187155918, 0.119194779794626, 0.9505321522496607],
];

function toLinear(rgb: Rgb): Vector {
  const { r, g, b } = convertRgbToLrgb(rgb);
  return [r, g, b];
}

function project(linear: Vector, projection: Matrix | HalfPlanes): Vector {
  if ('normal' in projection)
    return project(
      linear,
      dot(projection.normal, linear) >= 0 ? projection.above : projection.below,
    );
  const seen = multiply(projection, linear);
  return [clamp(seen[0]), clamp(seen[1]), clamp(seen[2])];
}

/**
 * @internal Gives the function from a colour to its Lab under each of several simulations. It stays
 * in linear light throughout, which makes a search several times quicker than `simulateVision` does.
 */
export function createLabViews(
  viewers: readonly (VisionOptions & { vision: Vision })[],
): (colour: ColourInput) => Lab65[] {
  const projections = viewers.map(
    (viewer) => viewer.vision !== 'normal' && projectionOf(viewer.vision, viewer),
  );
  return (colour) => {
    const rgb = toClippedRgb(colour);
    const linear = toLinear(rgb);
    return projections.map((projection) => {
      if (!projection) return toLab65(rgb);
      const xyz = multiply(LINEAR_TO_XYZ, project(linear, projection));
      return convertXyz65ToLab65({ x: xyz[0], y: xyz[1], z: xyz[2] });
    });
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
  const projection = projectionOf(vision, settings);
  const rgb = toClippedRgb(colour);
  if (vision === 'normal') return rgb;
  const [r, g, b] = project(toLinear(rgb), projection);
  return convertLrgbToRgb({ r, g, b, alpha: rgb.alpha });
}
