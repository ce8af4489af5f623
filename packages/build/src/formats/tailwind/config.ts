import { parse } from 'node:path';
import { didYouMean, isJsonObject, type Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import { importModule } from '../../files/import-module';
import { requireInProject } from '../../files/project-module';
import type { ReadContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { notAColour, readCssColour, toSet, toToken } from '../shared/css-colours';
import { locateKeys } from '../shared/locate-keys';
import {
  chooseShades,
  MISSING_DEFAULTS,
  PREFIXES,
  unknownThemePath,
  type ThemeColour,
} from './colours';
import {
  assertDepth,
  memberOf,
  resolveTheme,
  type TailwindConfig,
  type Theme,
} from './resolve-theme';

/** A colour may leave room for a class's opacity, as a placeholder or by being a function. */
function toText(value: unknown): string {
  const text = typeof value === 'function' ? value({ opacityValue: '1' }) : value;
  return String(text).replaceAll('<alpha-value>', '1').trim();
}

function* flatten(value: unknown, keys: string[]): Generator<[keys: string[], text: string]> {
  assertDepth(keys.length);
  if (!isJsonObject(value)) yield [keys, toText(value)];
  else for (const key of Object.keys(value)) yield* flatten(value[key], [...keys, key]);
}

export async function loadTailwindConfig(
  { path }: Source,
  context: ReadContext,
): Promise<TailwindConfig> {
  const config = await importModule(path, context.watch);
  if (!isJsonObject(config))
    throw problem('invalid-tailwind', 'This must export a Tailwind config object.', { file: path });
  return config;
}

/** The entries under one path of a JavaScript config's theme, or nothing where it has no such path. */
export function listConfigColours(
  config: TailwindConfig,
  source: Source,
  themePath: string,
  withDefaults: boolean,
  context: ReadContext,
): ThemeColour[] | { hint: string } {
  const fromTailwind = (name: string): unknown =>
    requireInProject(`tailwindcss/${name}`, source.path, context.cwd);
  const installed = fromTailwind('defaultTheme') as Theme | undefined;
  let restsOnDefaults = false;
  const missingColours = (): Theme => ((restsOnDefaults = true), {});
  const colors = (withDefaults && installed?.colors) || missingColours;
  const theme = resolveTheme(config, {
    theme: { ...installed, colors },
    colors: fromTailwind('colors'),
  });

  const root = theme(themePath);
  if (restsOnDefaults && withDefaults) context.report(MISSING_DEFAULTS);
  const steps = themePath.split('.');
  const last = steps.pop()!;
  if (root === undefined) {
    const siblings = steps.length > 0 ? theme(steps.join('.')) : { colors, ...config.theme };
    const extended = steps.length > 0 ? {} : memberOf(config.theme, 'extend');
    return { hint: didYouMean(last, Object.keys({ ...siblings!, ...extended! })) };
  }

  return [...flatten(root, [])].map(([keys, value]) => {
    const path = keys.filter((key) => key !== 'DEFAULT');
    return {
      path: path.length > 0 ? path : [last],
      shade: path.length > 1 && keys.at(-1) !== 'DEFAULT' ? path.at(-1) : undefined,
      value,
      locate: () => locateKeys(source, [last, ...keys]),
    };
  });
}

export async function readTailwindConfig(source: Source, context: ReadContext): Promise<TokenSet> {
  const { themePath = 'colors', tailwindDefaults = true, shades } = context.options;
  const config = await loadTailwindConfig(source, context);
  const entries = listConfigColours(config, source, themePath, tailwindDefaults, context);
  if (!Array.isArray(entries)) throw unknownThemePath(themePath, entries.hint);

  const colours = entries.flatMap((entry) => {
    const value = readCssColour(entry.value);
    if (value) return { ...entry, value };
    context.report({ ...notAColour(entry.path.join('.'), entry.value), ...entry.locate() });
    return [];
  });
  const tokens = chooseShades(colours, shades).map(({ id, title, path, value }) => ({
    ...toToken(id, path, value),
    title,
  }));
  return { ...toSet(parse(source.path).name, tokens), prefixes: { ...PREFIXES } };
}
