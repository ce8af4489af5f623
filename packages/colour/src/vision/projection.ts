import { between, type Matrix, type Vector } from '../matrix';
import { BRETTEL, type HalfPlanes } from './brettel';
import { MACHADO } from './machado';
import { VISIONS, type Vision, type VisionOptions } from './visions';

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
export function projectionOf(vision: Vision, options: VisionOptions): Matrix | HalfPlanes {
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
