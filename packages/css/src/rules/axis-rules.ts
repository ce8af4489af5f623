import { findBothSchemes } from '../options';
import { isSetIn, type Variable } from '../variables';
import { changesWithMode, declare, type Rule } from './declarations';
import { axisMarkers, themeMarkers, type PageAxis } from './markers';
import { createColourSchemeRules, withoutCrossedAliases, type Plan } from './plan';
import { withMarked } from './selectors';
import { createSwitches } from './switches';

/** The modes that stand in a context. Where none does, the choice is ignored. */
function narrow(modes: string[], axis: PageAxis, context: string): string[] {
  const left = modes.filter((mode) => axis.byMode[mode] === context);
  return left.length > 0 ? left : modes;
}

/** Rules for a set in which a page makes several choices, each on any element and in any order. */
export function createAxisRules(plan: Plan): Rule[] {
  const { variables, modes, axes, scopes, darkMode, spell } = plan;
  const switches = createSwitches(plan);
  const schemeAxis = axes.find(({ isScheme }) => isScheme);
  const schemes =
    darkMode === 'light-dark' ? findBothSchemes(schemeAxis?.contexts ?? []) : undefined;

  /** `sides` holds the modes that are still possible: one list, or two for `light-dark()`. */
  function spellAlong([axis, ...rest]: PageAxis[], sides: string[][], variable: Variable): string {
    const firsts = sides.flatMap((side) => side.slice(0, 1));
    if (!axis) return spell(variable, firsts);
    const branches = axis.contexts.map((context) => {
      // `light-dark()` needs a colour on both sides.
      const isPaired = axis.isScheme && modes.every((mode) => isSetIn(variable, mode));
      const wanted = isPaired && schemes?.includes(context) ? schemes : [context];
      const left = sides.flatMap((side) => wanted.map((one) => narrow(side, axis, one)));
      return { on: switches.propertyOf(axis, context), value: spellAlong(rest, left, variable) };
    });
    const [only, another] = new Set(branches.map(({ value }) => value));
    if (only !== undefined && another === undefined) return only;
    // A space between the branches would stay in the value that a script reads.
    return branches.map(({ on, value }) => `var(${on},${value})`).join('');
  }

  function markersOf(axis: PageAxis, context: string): string[] {
    const byMode = narrow(modes, axis, context).flatMap((one) =>
      themeMarkers(one, modes, darkMode),
    );
    return [...new Set([...byMode, ...axisMarkers(axis, context, darkMode)])];
  }

  const fixed = variables.filter((one) => !changesWithMode(one, modes));
  const changing = withoutCrossedAliases(variables.filter((one) => changesWithMode(one, modes)));
  return [
    ...switches.rules,
    ...(schemeAxis && schemes
      ? createColourSchemeRules(
          scopes,
          markersOf(schemeAxis, schemes[0]),
          markersOf(schemeAxis, schemes[1]),
        )
      : []),
    { selectors: scopes, declarations: declare(fixed, (one) => spell(one, [modes[0]])) },
    {
      selectors: scopes.flatMap((scope) => withMarked(scope, switches.markers)),
      declarations: declare(changing, (one) => spellAlong(axes, [modes], one)),
    },
  ];
}
