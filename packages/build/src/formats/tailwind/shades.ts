import type { FormatOptions } from '../../plugins/plugin';
import { problem } from '../../problem';
import { toTitleCase } from '../shared/title-case';
import { nameOf, type ThemeColour } from './theme-colour';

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
