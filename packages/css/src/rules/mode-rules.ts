import { findBothSchemes, schemeOf } from '../schemes';
import { createColourSchemeRules } from './colour-scheme';
import { withoutCrossedAliases } from './crossed-aliases';
import { changesWithMode, declare, declareAgain, type Rule } from './declarations';
import { axisMarkers, followsSystem, themeMarkers } from './markers';
import type { Plan } from './plan';
import { whenMarked, whenUnmarked } from './selectors';

/** A rule for each mode, for a set in which a page makes one choice. */
export function createModeRules({ variables, modes, axes, scopes, darkMode, spell }: Plan): Rule[] {
  const [first, ...rest] = modes;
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
  const ruleFor = (mode: string): Rule => ({
    selectors: select(mode),
    declarations: declareAgain(changing, (one) => spell(one, [mode])),
  });

  const schemes = darkMode === 'light-dark' && findBothSchemes(modes);
  if (schemes) {
    const fixed = variables.filter((one) => !changesWithMode(one, modes));
    return [
      ...createColourSchemeRules(scopes, markersOf(schemes[0]), markersOf(schemes[1])),
      { selectors: scopes, declarations: declare(fixed, (one) => spell(one, schemes)) },
      // Lightning CSS turns `light-dark()` into `var()`, which is filled in where it is declared.
      {
        selectors: [...scopes, ...schemes.flatMap(select)],
        declarations: declare(withoutCrossedAliases(changing), (one) => spell(one, schemes)),
      },
      ...modes.filter((mode) => !schemes.includes(mode)).map(ruleFor),
    ];
  }

  const preferred = rest.filter((mode) => followsSystem(darkMode) && schemeOf(mode, modes));
  return [
    {
      selectors: [...scopes, ...select(first)],
      declarations: declare(variables, (one) => spell(one, [first])),
    },
    ...preferred.map((mode) => ({
      ...ruleFor(mode),
      within: [`@media (prefers-color-scheme: ${mode.toLowerCase()})`],
      selectors: scopes.map((scope) => whenUnmarked(scope, markersBesides(mode))),
    })),
    ...rest.filter((mode) => markersOf(mode).length > 0).map(ruleFor),
  ];
}
