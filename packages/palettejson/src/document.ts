// The shape of PaletteJSON v0.1 (https://palettejson.org). Its keys spell `color`.
import type { PaletteType } from '@huewright/tokens';

export type Representation =
  'sRGB' | 'DisplayP3' | 'Lab' | 'OKLCH' | 'sRGB-linear-extended' | 'HSL';

export interface Legibility {
  luminance?: number;
  contrastVsWhite?: number;
  contrastVsBlack?: number;
  preferredText?: 'light' | 'dark';
}

export interface Accessibility {
  cvdTestedFor?: ('protanopia' | 'deuteranopia' | 'tritanopia' | 'achromatopsia')[];
  cvdMaxDistinctClasses?: Record<string, number>;
  tools?: string[];
  notes?: string;
}

/** The same colour in a physical system. */
export interface ColourReference {
  system: 'pantone' | 'ral' | 'ncs' | 'other';
  code: string;
  library?: string;
  collection?: string;
  note?: string;
}

/** Has `hex`, `components` or both, in which case the components rule. */
export interface ColourEntry {
  id?: string;
  name?: string;
  hex?: string;
  /** Three in the palette's representation, then perhaps alpha. */
  components?: number[];
  altRepresentations?: { colorRepresentation: Representation; components: number[] }[];
  references?: ColourReference[];
  /** Counted from 1. */
  position?: number;
  groupId?: string;
  referenceInGroup?: boolean;
  notes?: string;
  legibility?: Legibility;
}

export interface PaletteEntry {
  name: string;
  slug: string;
  type: PaletteType;
  description?: string;
  version?: string;
  author?: { name?: string; url?: string };
  license?: string;
  tags?: string[];
  colorRepresentation?: Representation;
  colors: ColourEntry[];
  accessibility?: Accessibility;
  aliases?: Record<string, string[]>;
}

export interface PaletteJSON {
  $schema?: string;
  specVersion?: string;
  palettes: PaletteEntry[];
}
