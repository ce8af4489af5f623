import type { Marks } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';

/** A picture as a canvas's `ImageData` holds it: rows of RGBA bytes in sRGB, not premultiplied. */
export interface Pixels {
  data: Uint8Array | Uint8ClampedArray;
  width: number;
  height: number;
}

/** A pixel, counted from the top left. */
export interface Place {
  x: number;
  y: number;
}

export interface FoundPalette {
  type: PaletteType;
  /** How series are drawn. A ramp has none. */
  marks?: Marks;
  /** Where fills and thin marks are mixed, as bars under a line are: the indices of the fills. */
  fills?: number[];
  /** Hex, as seen over the page. A ramp is in order. */
  colours: string[];
  /** For each colour, a pixel inside a mark that has it. */
  places: Place[];
}

export interface ChartColours {
  /** What the marks stand on: the panel, where there is one. */
  page: string;
  /** The picture is transparent there and no background was given, so white was taken. */
  assumedPage?: boolean;
  /** Series, a ramp or both. Empty where the picture cannot be read as a chart. */
  palettes: FoundPalette[];
  /** Why there are no palettes. */
  reason?: string;
}
