/** The names that Observable Plot has for the same shapes. */
export type SeriesSymbolName =
  'circle' | 'square' | 'triangle' | 'cross' | 'diamond' | 'wye' | 'star' | 'times';

/** Shapes to fill, centred on the origin, and of about one weight so that none stands out. */
export const SYMBOL_PATHS: Record<SeriesSymbolName, string> = {
  circle: 'M5 0A5 5 0 1 1 -5 0A5 5 0 1 1 5 0Z',
  square: 'M-4 -4H4V4H-4Z',
  triangle: 'M0 -6.8L5.9 3.4H-5.9Z',
  cross: 'M-1.5 -5.8H1.5V-1.5H5.8V1.5H1.5V5.8H-1.5V1.5H-5.8V-1.5H-1.5Z',
  diamond: 'M0 -7L4.4 0L0 7L-4.4 0Z',
  wye: 'M1.7 1V6.5H-1.7V1L-6.5 -1.8L-4.8 -4.7L0 -2L4.8 -4.7L6.5 -1.8Z',
  star: 'M0 -7L1.8 -2.4L6.7 -2.2L2.9 0.9L4.1 5.7L0 3L-4.1 5.7L-2.9 0.9L-6.7 -2.2L-1.8 -2.4Z',
  times:
    'M0 -2.1L3.1 -5.2L5.2 -3.1L2.1 0L5.2 3.1L3.1 5.2L0 2.1L-3.1 5.2L-5.2 3.1L-2.1 0L-5.2 -3.1L-3.1 -5.2Z',
};
