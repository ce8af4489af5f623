// Brettel, Viénot and Mollon, "Computerized simulation of color appearance for dichromats", JOSA A
// 14(10), 1997. The constants are for linear sRGB with the cones of Smith and Pokorny (1975), as
// computed by the DaltonLens project (public domain).
import type { Matrix, Vector } from '../matrix';
import type { Dichromacy } from './visions';

/** What a dichromat sees lies on two half-planes, which meet along the greys. */
export interface HalfPlanes {
  /** A colour whose dot product with this is 0 or more goes `above`, and any other `below`. */
  normal: Vector;
  above: Matrix;
  below: Matrix;
}

// prettier-ignore
export const BRETTEL: Record<Dichromacy, HalfPlanes> = {
  protanopia: {
    normal: [0.00048, 0.00393, -0.00441],
    above: [[0.1498, 1.19548, -0.34528], [0.10764, 0.84864, 0.04372], [0.00384, -0.0054, 1.00156]],
    below: [[0.1457, 1.16172, -0.30742], [0.10816, 0.85291, 0.03892], [0.00386, -0.00524, 1.00139]],
  },
  deuteranopia: {
    normal: [-0.00281, -0.00611, 0.00892],
    above: [[0.36477, 0.86381, -0.22858], [0.26294, 0.64245, 0.09462], [-0.02006, 0.02728, 0.99278]],
    below: [[0.37298, 0.88166, -0.25464], [0.25954, 0.63506, 0.1054], [-0.0198, 0.02784, 0.99196]],
  },
  tritanopia: {
    normal: [0.03901, -0.02788, -0.01113],
    above: [[1.01277, 0.13548, -0.14826], [-0.01243, 0.86812, 0.14431], [0.07589, 0.805, 0.11911]],
    below: [[0.93678, 0.18979, -0.12657], [0.06154, 0.81526, 0.1232], [-0.37562, 1.12767, 0.24796]],
  },
};
