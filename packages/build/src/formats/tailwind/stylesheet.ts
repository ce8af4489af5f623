import { didYouMean, type Report, type Source } from '@huewright/diagnostics';
import type { ReadContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { listConfigColours, loadTailwindConfig } from './config';
import { nameOf, type ThemeColour } from './theme-colour';
import { collectThemeVariables, type ThemeVariable } from './theme-variables';

const targetOf = (value: string): string | undefined =>
  /^var\( ?--([^\s,()]+) ?\)$/.exec(value)?.[1];

/** `colors.brand` is `color-brand`, and `textColor` is `text-color`. */
function toNamespace(themePath: string): string {
  const [section = '', ...rest] = themePath.split('.');
  const hyphenated = section.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  return [section === 'colors' ? 'color' : hyphenated, ...rest].join('-');
}

/** Fills in each `var()` of another theme variable: Tailwind drops those that no class uses. */
function resolveValues(variables: Map<string, ThemeVariable>, report: Report): Map<string, string> {
  const resolved = new Map<string, string>();
  for (const [start, variable] of variables) {
    const trail = new Set<string>();
    let name = start;
    while (!resolved.has(name) && !trail.has(name)) {
      trail.add(name);
      const { value } = variables.get(name)!;
      const target = targetOf(value);
      // A variable that names itself stands for one that the page declares.
      if (target !== undefined && target !== name && variables.has(target)) name = target;
      else resolved.set(name, value);
    }
    if (!resolved.has(name)) {
      const message = `These variables refer to each other in a circle: --${[...trail, name].join(' → --')}. Give one a colour.`;
      report({ severity: 'error', code: 'reference-cycle', message, ...variable.locate() });
    }
    const value = resolved.get(name) ?? variable.value;
    for (const step of trail) resolved.set(step, value);
  }
  return resolved;
}

/** The entries under one path of a Tailwind 4 theme, or a hint where it has no such path. */
export async function listStylesheetColours(
  source: Source,
  themePath: string,
  context: ReadContext,
): Promise<ThemeColour[] | { hint: string }> {
  const { variables, configs, isTailwind } = collectThemeVariables(source, context);
  if (!isTailwind)
    throw problem('no-colours', 'This stylesheet has no @theme rule, so no Tailwind colours.');

  const namespace = toNamespace(themePath);
  const nameIn = (variable = ''): string | undefined =>
    `${variable}-`.startsWith(`${namespace}-`)
      ? variable.replace(/-DEFAULT$/, '').slice(namespace.length + 1) || themePath.split('.').at(-1)
      : undefined;
  const values = resolveValues(variables, context.report);
  const layers: Record<'defaults' | 'configs' | 'own', ThemeColour[]> = {
    defaults: [],
    configs: [],
    own: [],
  };
  for (const [variable, { value, isDefault, locate }] of variables) {
    const name = nameIn(variable);
    if (name === undefined) continue;
    const [, family, shade] = /^(.+)-(\d+)$/.exec(name) ?? [];
    const target = targetOf(value);
    layers[isDefault ? 'defaults' : 'own'].push({
      path: shade ? [family!, shade] : [name],
      shade,
      value: values.get(variable)!,
      alias: target === variable ? undefined : nameIn(target),
      locate,
    });
  }
  for (const file of configs) {
    const config = await loadTailwindConfig(file, context);
    const colours = listConfigColours(config, file, themePath, false, context);
    if (Array.isArray(colours)) layers.configs = layers.configs.concat(colours);
    if (config.theme?.colors) layers.defaults = [];
  }

  const byName = new Map(
    Object.values(layers)
      .flat()
      .map((colour) => [nameOf(colour), colour]),
  );
  if (byName.size > 0 || themePath === 'colors') return [...byName.values()];
  const families = [...variables.keys()].map((name) => name.replace(/-\d+$/, ''));
  return { hint: didYouMean(namespace, families) };
}
