import type { DiagnosticError, Location } from '@huewright/diagnostics';
import { problem } from '../../problem';

/** An entry of a theme, of either version, before it is known to be a colour. */
export interface ThemeColour {
  /** Without `DEFAULT`. */
  path: string[];
  /** The last of the path, where it is one of a family: `500`, `light`. */
  shade?: string;
  value: string;
  locate(): Location | undefined;
}

export const nameOf = ({ path }: Pick<ThemeColour, 'path'>): string => path.join('-');

/** Tailwind's colour variables start with `--color-`. */
export const PREFIXES = { raw: 'color' } as const;

export const unknownThemePath = (themePath: string, hint: string): DiagnosticError =>
  problem('unknown-theme-path', `This theme has no "${themePath}".${hint}`);
