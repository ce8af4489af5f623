import type { ModeName } from '@huewright/tokens';
import { findBivariate } from './drawn/bivariate';
import { findCyclic } from './drawn/cyclic';
import { findMultiHue } from './drawn/multi-hue';
import { drawRamps } from './ramps/single-hue';
import { FORMER_STOPS } from './ramps/single-hue-paths';
import { brightProblem, extendedProblem } from './sets/further';
import { BASIC, POLITICAL } from './sets/named';
import type { Problem } from './sets/problem';
import { search } from './sets/search';

const SEED = 2026;

type Named = Record<string, string>;

const withSuffix = ({ mode }: Problem, name: string): string => `${name}-${mode[0]}`;

function solve(problems: Problem[]): Named {
  const colours = problems.flatMap((problem) =>
    Object.entries(search(problem, SEED)).map(([name, hex]) => [withSuffix(problem, name), hex]),
  );
  return Object.fromEntries(colours);
}

/** The value at commit 3a0daf2 of each colour that now has another. */
function formerValues(found: Named): Named {
  const homes = [...BASIC, ...POLITICAL].flatMap((problem) =>
    Object.entries(problem.windows).map(
      ([name, { home }]) => [withSuffix(problem, name), home] as const,
    ),
  );
  return Object.fromEntries(homes.filter(([name, home]) => found[name] !== home));
}

const inBothModes = <Found>(find: (mode: ModeName) => Found): Record<'l' | 'd', Found> => ({
  l: find('light'),
  d: find('dark'),
});

/** Every built-in colour, by the data file that holds it. */
export function findColours(): Record<string, object> {
  const basic = solve(BASIC);
  const political = solve(POLITICAL);
  const { l: light, d: dark } = inBothModes(drawRamps);
  const greyOf = (mode: ModeName): string => basic[`grey-${mode[0]}`] as string;
  return {
    basic,
    political,
    former: { ...formerValues({ ...basic, ...political }), ...FORMER_STOPS },
    // Ramps need only these of the basic colours, and a bundle of a ramp should hold no others.
    unknown: { 'grey-l': greyOf('light'), 'grey-d': greyOf('dark') },
    shared: { ...light.shared, ...dark.shared },
    sequential: { ...light.sequential, ...dark.sequential },
    ordinal: { ...light.ordinal, ...dark.ordinal },
    divergent: { ...light.divergent, ...dark.divergent },
    extended: inBothModes((mode) => Object.values(search(extendedProblem(mode, basic), SEED))),
    bright: inBothModes((mode) => Object.values(search(brightProblem(mode), SEED))),
    'multi-hue': inBothModes((mode) => findMultiHue(mode, SEED)),
    cyclic: inBothModes((mode) => findCyclic(mode, SEED)),
    bivariate: inBothModes((mode) => findBivariate(mode, greyOf(mode), SEED)),
  };
}
