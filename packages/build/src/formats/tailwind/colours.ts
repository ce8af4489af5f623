// The colours of a Tailwind theme of either version, and the choice among their shades.
import type { DiagnosticError, Location } from '@huewright/diagnostics';
import type { FormatOptions } from '../../plugins/plugin';
import { problem, warning } from '../../problem';
import { toTitleCase } from '../shared/title-case';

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

export const MISSING_DEFAULTS = warning(
  'missing-peer',
  'This theme keeps Tailwind\'s own colours, but tailwindcss is not installed, so they are left out. Install it, or set "tailwindDefaults" to false.',
);

const MAIN_SHADE = 500;

const isNumbered = ({ shade = '' }: ThemeColour): boolean => /^\d+$/.test(shade);
const familyOf = ({ path }: ThemeColour): string => path.slice(0, -1).join('-');
const namesWithoutShade = (colours: ThemeColour[]): Set<string> =>
  new Set(colours.filter(({ shade }) => !shade).map(nameOf));

function fullTitle(colour: ThemeColour): string {
  return isNumbered(colour)
    ? `${toTitleCase(familyOf(colour))} (${colour.shade})`
    : toTitleCase(nameOf(colour));
}

/** Returns a function that titles a colour's 500, or its nearest where it has no `DEFAULT` either. */
function titleMainShades(colours: ThemeColour[]): (colour: ThemeColour) => string | undefined {
  const bare = namesWithoutShade(colours);
  const gap = ({ shade }: ThemeColour): number => Math.abs(Number(shade) - MAIN_SHADE);
  const nearest = new Map<string, ThemeColour>();
  for (const colour of colours.filter(isNumbered)) {
    const best = nearest.get(familyOf(colour));
    if (!best || gap(colour) < gap(best)) nearest.set(familyOf(colour), colour);
  }
  return (colour) => {
    if (!isNumbered(colour)) return fullTitle(colour);
    const family = familyOf(colour);
    if (nearest.get(family) !== colour) return undefined;
    if (!bare.has(family)) return toTitleCase(family);
    return gap(colour) === 0 ? fullTitle(colour) : undefined;
  };
}

/** Returns a function that gives the title of a colour that is wanted, and nothing for the rest. */
function createShadeTitler(
  colours: ThemeColour[],
  shades: FormatOptions['shades'] = true,
): (colour: ThemeColour) => string | undefined {
  if (shades === true) return fullTitle;
  if (shades === false) return titleMainShades(colours);
  if (typeof shades !== 'object' || shades === null)
    throw problem('invalid-option', '"shades" must be true, false, a list, or labels by shade.');

  const listed = new Set(Array.isArray(shades) ? shades.map(String) : []);
  const labels = new Map(Array.isArray(shades) ? [] : Object.entries(shades));
  const bare = namesWithoutShade(colours);
  return (colour) => {
    const { shade } = colour;
    if (shade === undefined || listed.has(shade)) return fullTitle(colour);
    if (!labels.has(shade)) return undefined;
    // `DEFAULT` has the title that an empty label would give.
    if (labels.get(shade) === '' && bare.has(familyOf(colour))) return fullTitle(colour);
    return `${labels.get(shade)} ${toTitleCase(familyOf(colour))}`.trim();
  };
}

/** The colours that the option `shades` asks for, each with an id and a title. */
export function chooseShades<Colour extends ThemeColour>(
  colours: Colour[],
  shades: FormatOptions['shades'],
): (Colour & { id: string; title: string })[] {
  const titleOf = createShadeTitler(colours, shades);
  const titled = colours.flatMap((colour) => {
    const title = titleOf(colour);
    return title ? { ...colour, id: nameOf(colour), title } : [];
  });
  // Where `a-b` and `a.b` both stand, Tailwind takes the later.
  return [...new Map(titled.map((colour) => [colour.id, colour])).values()];
}
