import { findBothSchemes, schemeOf } from '../options';
import { isSetIn, type Variable } from '../variables';
import { changesWithMode, declare, withoutComments, type Rule } from './declarations';
import { axisMarkers, followsSystem, themeMarkers } from './markers';
import { createColourSchemeRules, withoutCrossedAliases, type Plan } from './plan';
import { whenMarked, whenUnmarked } from './selectors';

/** A rule for each mode, for a set in which a page makes one choice. */
export function createModeRules({ variables, modes, axes, scopes, darkMode, spell }: Plan): Rule[] {
  const [first] = modes;
  const changing = variables.filter((one) => changesWithMode(one, modes));

  function markersOf(mode: string): string[] {
    const byAxis = axes.flatMap((axis) => axisMarkers(axis, axis.byMode[mode] ?? mode, darkMode));
    return [...new Set([...themeMarkers(mode, modes, darkMode), ...byAxis])];
  }
  const markersBesides = (mode: string): string[] =>
    modes.filter((other) => other !== mode).flatMap(markersOf);
  const select = (mode: string): string[] =>
    scopes.flatMap((scope) =>
      markersOf(mode).flatMap((marker) => whenMarked(scope, marker, markersBesides(mode))),
    );
  const ruleFor = (mode: string, listed = changing): Rule => ({
    selectors: select(mode),
    declarations: withoutComments(declare(listed, (one) => spell(one, [mode]))),
  });

  /** `all` are declared for the first mode, and `again` for each other one of `wanted`. */
  function ruleForEach(all: Variable[], again: Variable[], wanted: string[]): Rule[] {
    const others = wanted.filter((mode) => mode !== first);
    const preferred = others.filter((mode) => followsSystem(darkMode) && schemeOf(mode, modes));
    const present = all.filter((one) => isSetIn(one, first));
    return [
      {
        selectors: [...scopes, ...select(first)],
        declarations: declare(present, (one) => spell(one, [first])),
      },
      ...preferred.map((mode) => ({
        ...ruleFor(mode, again),
        within: [`@media (prefers-color-scheme: ${mode.toLowerCase()})`],
        selectors: scopes.map((scope) => whenUnmarked(scope, markersBesides(mode))),
      })),
      ...others.filter((mode) => markersOf(mode).length > 0).map((mode) => ruleFor(mode, again)),
    ];
  }

  const schemes = darkMode === 'light-dark' && findBothSchemes(modes);
  if (!schemes) return ruleForEach(variables, changing, modes);

  const fixed = variables.filter((one) => !changesWithMode(one, modes));
  // `light-dark()` needs a colour on both sides.
  const isOnBothSides = (one: Variable): boolean => schemes.every((mode) => isSetIn(one, mode));
  const paired = withoutCrossedAliases(changing.filter(isOnBothSides));
  const oneSided = changing.filter((one) => !isOnBothSides(one));
  return [
    ...createColourSchemeRules(scopes, markersOf(schemes[0]), markersOf(schemes[1])),
    { selectors: scopes, declarations: declare(fixed, (one) => spell(one, schemes)) },
    // Lightning CSS turns `light-dark()` into `var()`, which is filled in where it is declared.
    {
      selectors: [...scopes, ...schemes.flatMap(select)],
      declarations: declare(paired, (one) => spell(one, schemes)),
    },
    ...ruleForEach(oneSided, oneSided, schemes),
    ...modes.filter((mode) => !schemes.includes(mode)).map((mode) => ruleFor(mode)),
  ];
}
