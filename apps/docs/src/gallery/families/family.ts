import type { PaletteType } from '@huewright/tokens';
import type { ChartName } from '../../charts/captions';
import type { Choice } from '../../charts/choice';

/** A colour, and what it is for. */
export interface Role {
  colour: string;
  role: string;
  /** How to write it over the CSS variables, where no search of the tokens would find that. */
  css?: string;
  /** The CSS background of its swatch, if that is more than the colour. */
  paint?: string;
}

export type Variant = Partial<Omit<Choice, 'count' | 'mode'>>;

/** What the gallery needs to know to show a family of palettes. */
export interface Family {
  /** How its colours are measured. */
  type: PaletteType;
  summary: string;
  count?: { label: string; least: number; most: number; usual: number };
  /** The page starts on the first. */
  variants?: Variant[];
  charts: ChartName[];
  /** Its colours are `count` rows of `count`. */
  isSquare?: boolean;
  /** Its colours run into each other and fill areas, though they are measured as categories. */
  isBlended?: boolean;
  alsoInGrey?: boolean;
  roles(choice: Choice): Role[];
}

export const numbered = (colours: string[], first = 1, prefix = ''): Role[] =>
  colours.map((colour, i) => ({ colour, role: `${prefix}${first + i}`.replace('-', '−') }));
