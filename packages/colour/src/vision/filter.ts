import type { Matrix } from '../matrix';
import { projectionOf } from './projection';
import type { Vision, VisionOptions } from './visions';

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
