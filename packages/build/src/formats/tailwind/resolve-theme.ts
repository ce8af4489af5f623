import { isJsonObject, DiagnosticError, limitExceeded, LIMITS } from '@huewright/diagnostics';

export type Theme = Record<string, unknown>;

interface TailwindPlugin {
  config?: TailwindConfig;
  /** Marks a function that takes the plugin's options, and may be listed without being called. */
  __isOptionsFunction?: boolean;
}

export interface TailwindConfig {
  theme?: Theme & { extend?: Theme };
  presets?: (TailwindConfig | (() => TailwindConfig))[];
  plugins?: (TailwindPlugin | undefined)[];
}

export const memberOf = (group: unknown, key: string): unknown =>
  isJsonObject(group) && Object.hasOwn(group, key) ? group[key] : undefined;

export function assertDepth(depth: number): void {
  if (depth > LIMITS.depth) throw new DiagnosticError([limitExceeded('depth', 'This theme')]);
}

/** Every theme that a config draws on, weakest first. A config without presets rests on `defaults`. */
function listThemes(config: TailwindConfig, defaults: Theme, depth = 0): Theme[] {
  assertDepth(depth);
  const presets = config.presets?.flatMap((preset) =>
    listThemes(typeof preset === 'function' ? preset() : preset, defaults, depth + 1),
  );
  return [...(presets ?? [defaults]), config.theme ?? {}];
}

function listPluginThemes({ presets = [], plugins = [] }: TailwindConfig): Theme[] {
  const inherited = presets.flatMap((preset) =>
    listPluginThemes(typeof preset === 'function' ? preset() : preset),
  );
  const own = plugins.map((plugin) =>
    plugin?.__isOptionsFunction ? (plugin as () => TailwindPlugin)() : plugin,
  );
  return [...inherited, ...own.map((plugin) => plugin?.config?.theme ?? {})];
}

function extend(base: unknown, addition: unknown, depth = 0): unknown {
  if (!isJsonObject(base) || !isJsonObject(addition)) return addition ?? base;
  assertDepth(depth);
  const keys = new Set([...Object.keys(base), ...Object.keys(addition)]);
  return Object.fromEntries(
    [...keys].map((key) => [key, extend(memberOf(base, key), memberOf(addition, key), depth + 1)]),
  );
}

/**
 * Tailwind 3's `theme()` for a config. Its own `resolveConfig` is gone from version 4, which still
 * takes these configs, and a config can be read with no Tailwind installed at all.
 */
export function resolveTheme(
  config: TailwindConfig,
  defaults: { theme: Theme; colors: unknown },
): (path: string) => unknown {
  const own = listThemes(config, defaults.theme);
  const themes = [...listPluginThemes(config), ...own];
  const sections = new Map<string, unknown>();

  function resolveSection(key: string): unknown {
    const helpers = Object.assign(theme, { theme, colors: defaults.colors });
    const run = (value: unknown): unknown => (typeof value === 'function' ? value(helpers) : value);
    const base = themes.map((one) => memberOf(one, key)).findLast((value) => value !== undefined);
    // While a section is being extended, a look-up into it sees what is there so far.
    sections.set(key, undefined);
    sections.set(key, run(base));
    for (const { extend: additions } of themes)
      sections.set(key, extend(sections.get(key), run(memberOf(additions, key))));
    return sections.get(key);
  }

  function theme(path: string, fallback?: unknown): unknown {
    const [key = '', ...rest] = path.split(/[.[\]]+/).filter(Boolean);
    const section = sections.has(key) ? sections.get(key) : resolveSection(key);
    return rest.reduce(memberOf, section) ?? fallback;
  }

  return theme;
}
