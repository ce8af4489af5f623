// How a reader with another vision sees a colour: as a colour, in Lab, as a matrix or as a filter.
import { convertLrgbToRgb, convertRgbToLrgb, convertXyz65ToLab65 } from 'culori/fn';
import type { ColourInput, Lab65, Rgb } from '../colour';
import { toClippedRgb, toLab65 } from '../convert';
import { between, dot, multiply, type Matrix, type Vector } from '../matrix';
import { clamp } from '../ranges';
import { BRETTEL, MACHADO, VISIONS } from './models';
import type { HalfPlanes, Vision, VisionOptions } from './models';

const IDENTITY: Matrix = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const LUMINANCE: Vector = [0.2126, 0.7152, 0.0722];

function check(vision: Vision, severity: number): void {
  if (!VISIONS.includes(vision))
    throw new RangeError(`"${vision}" is not a vision. Use one of ${VISIONS.join(', ')}.`);
  if (!(severity >= 0 && severity <= 1))
    throw new RangeError(`Severity is a number from 0 to 1, not ${severity}.`);
}

function singleMatrix(vision: Vision, severity: number): Matrix {
  if (vision === 'normal') return IDENTITY;
  if (vision === 'achromatopsia')
    return between(IDENTITY, [LUMINANCE, LUMINANCE, LUMINANCE], severity);
  const steps = MACHADO[vision];
  const position = severity * (steps.length - 1);
  const [below = IDENTITY, above = below] = steps.slice(Math.floor(position));
  return between(below, above, position % 1);
}

/** How a vision maps linear RGB: by one matrix, or by one for each of Brettel's half-planes. */
function projectionOf(vision: Vision, options: VisionOptions): Matrix | HalfPlanes {
  // Machado's tritan matrices shift the blue cone and never remove it.
  const { severity = 1, model = vision === 'tritanopia' ? 'brettel' : 'machado' } = options;
  check(vision, severity);
  if (model !== 'brettel' && model !== 'machado')
    throw new RangeError(`"${model}" is not a model of vision. Use brettel or machado.`);
  if (model === 'machado' || vision === 'normal' || vision === 'achromatopsia')
    return singleMatrix(vision, severity);
  const { normal, above, below } = BRETTEL[vision];
  return {
    normal,
    above: between(IDENTITY, above, severity),
    below: between(IDENTITY, below, severity),
  };
}

/**
 * Machado's row-major 3 × 3 matrix for a vision in linear RGB, as for a shader. Brettel's model is
 * not one matrix, so for tritanopia this differs from the default of `simulateVision`.
 */
export function visionMatrix(vision: Vision, severity = 1): number[] {
  check(vision, severity);
  return singleMatrix(vision, severity).flat();
}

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
 * Achromatopsia gives the grey of equal luminance.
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

/** Makes the mask a step. The half-planes agree where they meet, so its soft edge does not show. */
const STEEPNESS = 10_000;
const SAME_ALPHA = '0 0 0 1 0';
const OPAQUE = '0 0 0 0 1';

const colourRows = (matrix: Matrix): string =>
  matrix.map((row) => `${row.join(' ')} 0 0`).join(' ');

const fromSource = (values: string, result: string): string =>
  `<feColorMatrix in="SourceGraphic" values="${values}" result="${result}"/>`;

/**
 * @internal The contents of an SVG `<filter>` that paints as `simulateVision` does. The filter must
 * work in linear RGB, which is SVG's default.
 */
export function visionFilter(vision: Vision, options: VisionOptions = {}): string {
  const projection = projectionOf(vision, options);
  if (!('normal' in projection))
    return `<feColorMatrix values="${colourRows(projection)} ${SAME_ALPHA}"/>`;
  const isAbove = `${projection.normal.map((n) => (n * STEEPNESS).toFixed(1)).join(' ')} 0 0`;
  return [
    fromSource(`${colourRows(projection.above)} ${isAbove}`, 'above'),
    fromSource(`${colourRows(projection.below)} ${OPAQUE}`, 'below'),
    '<feComposite in="above" in2="below" operator="over"/>',
    '<feComposite in2="SourceAlpha" operator="in"/>',
  ].join('');
}
