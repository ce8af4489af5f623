import type { Location } from '@huewright/diagnostics';

/** An entry of a theme, of either version, before it is known to be a colour. */
export interface ThemeColour {
  /** Without `DEFAULT`. */
  path: string[];
  /** The last of the path, where it is one of a family: `500`, `light`. */
  shade?: string;
  value: string;
  /** The name of the entry that `value` was taken from. */
  alias?: string;
  locate(): Location | undefined;
}

export const nameOf = ({ path }: Pick<ThemeColour, 'path'>): string => path.join('-');
