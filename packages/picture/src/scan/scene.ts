import type { Rgb } from '../rgb';
import type { Borders } from './borders';
import type { Page } from './page';
import type { Patches } from './patches';
import type { Raster } from './raster';
import type { Shapes } from './shapes';

/** All that is known of a picture before any colour in it is judged. */
export interface Scene {
  raster: Raster;
  page: Page;
  patches: Patches;
  borders: Borders;
  shapes: Shapes;
  hasText: boolean;
  isGrey: (colour: Rgb) => boolean;
}
