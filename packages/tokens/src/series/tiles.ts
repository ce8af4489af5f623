export const TILE_SIZE = 8;

/** Shapes to fill on a square tile. A diagonal's corners complete the stripes of the next tiles. */
export const TILE_PATHS = {
  solid: '',
  rising: 'M0 7L7 0H8V1L1 8H0ZM0 0H1L0 1ZM8 8H7L8 7Z',
  dots: 'M5.8 4A1.8 1.8 0 1 1 2.2 4A1.8 1.8 0 1 1 5.8 4Z',
  horizontal: 'M0 3H8V5H0Z',
  falling: 'M0 0H1L8 7V8H7L0 1ZM7 0H8V1ZM0 7L1 8H0Z',
  grid: 'M0 3H3V0H4V3H8V4H4V8H3V4H0Z',
  vertical: 'M3 0H5V8H3Z',
  checks: 'M0 0H4V4H0ZM4 4H8V8H4Z',
};
