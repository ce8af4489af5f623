export const VISIONS = [
  'normal',
  'protanopia',
  'deuteranopia',
  'tritanopia',
  'achromatopsia',
] as const;

export type Vision = (typeof VISIONS)[number];

/** A vision that lacks one of the three kinds of cone. */
export type Dichromacy = Exclude<Vision, 'normal' | 'achromatopsia'>;

/** Brettel, Viénot and Mollon (1997), or Machado, Oliveira and Fernandes (2009). */
export type VisionModel = 'brettel' | 'machado';

export interface VisionOptions {
  /** From 0 (none) to 1 (full), which is the default. */
  severity?: number;
  /** Defaults to `brettel` for tritanopia, and to `machado` for the others. */
  model?: VisionModel;
}
