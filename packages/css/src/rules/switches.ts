/**
 * No selector can say "the nearest brand and the nearest theme", but inheritance can. So each
 * context has a variable that serves as a switch. `var(--switch, red)` gives `red` while the switch
 * is `initial`, and nothing while it is empty.
 */
import { schemeOf } from '../options';
import { toProperty, type Declaration, type Rule } from './declarations';
import { axisMarkers, followsSystem, themeMarkers, type PageAxis } from './markers';
import type { Plan } from './plan';
import { isPage, whenMarked } from './selectors';

interface Switches {
  /** The variable that is on while an axis is in a context. */
  propertyOf(axis: PageAxis, context: string): string;
  /** The rules that set them. */
  rules: Rule[];
  /** Every selector that sets one. */
  markers: string[];
}

/** Keeps apart the switches of two stylesheets on one page, unless they work alike. */
function fingerprint({ axes, darkMode }: Plan): string {
  const text = JSON.stringify([darkMode, axes.map(({ slug, contexts }) => [slug, contexts])]);
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (hash * 31 + text.charCodeAt(i)) % 36 ** 4;
  return hash.toString(36);
}

export function createSwitches(plan: Plan): Switches {
  const { axes, modes, scopes, darkMode } = plan;
  const suffix = fingerprint(plan);
  const roots = scopes.every(isPage) ? [':root'] : [':root', ':host'];
  // A mode's name, such as `dark-elm`, always says where the main axis stands.
  const main = axes.find(({ contexts }) => contexts.includes(modes[0])) ?? axes[0];
  const nameOf = (kind: 'if' | 'chosen', { slug }: PageAxis, context: string): string =>
    toProperty(`${kind}-${slug}-${context}-${suffix}`);

  function turnOn(
    kind: 'if' | 'chosen',
    axis: PageAxis,
    wanted: string | undefined,
  ): Declaration[] {
    return axis.contexts.map((context) => ({
      property: nameOf(kind, axis, context),
      value: context === wanted ? 'initial' : ' ',
    }));
  }

  /** An axis's own attribute is remembered, so that it holds again once a mode's name lets go. */
  function choose(axis: PageAxis, context: string | undefined): Declaration[] {
    return [
      ...turnOn('if', axis, context),
      ...(axis === main ? [] : turnOn('chosen', axis, context)),
    ];
  }

  function enterMode(mode: string, axis: PageAxis): Declaration[] {
    const wanted = axis.byMode[mode];
    if (axis === main || wanted !== axis.contexts[0]) return turnOn('if', axis, wanted);
    return axis.contexts.map((context) => ({
      property: nameOf('if', axis, context),
      value: `var(${nameOf('chosen', axis, context)})`,
    }));
  }

  const schemeAxis = axes.find(({ isScheme }) => isScheme);
  const schemes = schemeAxis?.contexts ?? [];
  const byMode = modes.map((mode) => ({
    selectors: themeMarkers(mode, modes, darkMode),
    declarations: axes.flatMap((axis) => enterMode(mode, axis)),
  }));
  const taken = new Set(byMode.flatMap(({ selectors }) => selectors));
  const byAxis = axes.flatMap((axis) =>
    axis.contexts.map((context) => ({
      selectors: axisMarkers(axis, context, darkMode).filter((marker) => !taken.has(marker)),
      declarations: choose(axis, context),
    })),
  );
  const marked = [...byMode, ...byAxis].filter(({ selectors }) => selectors.length > 0);
  const preferred = schemes
    .slice(1)
    .filter((one) => followsSystem(darkMode) && schemeOf(one, schemes));

  return {
    propertyOf: (axis, context) => nameOf('if', axis, context),
    markers: marked.flatMap(({ selectors }) => selectors),
    rules: [
      { selectors: roots, declarations: axes.flatMap((axis) => choose(axis, axis.contexts[0])) },
      ...preferred.map((context) => ({
        within: [`@media (prefers-color-scheme: ${context.toLowerCase()})`],
        selectors: roots,
        declarations: schemeAxis ? choose(schemeAxis, context) : [],
      })),
      ...marked.map(({ selectors, declarations }) => ({
        selectors: selectors.flatMap((one) => roots.flatMap((root) => whenMarked(root, one, []))),
        declarations,
      })),
    ],
  };
}
