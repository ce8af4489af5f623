import { isJsonObject, didYouMean, type Source } from '@huewright/diagnostics';
import { importModule } from '../../files/import-module';
import type { ReadContext } from '../../plugins/plugin';
import { problem } from '../../problem';
import { requireInProject } from '../../files/project-module';
import { locateKeys } from '../shared/locate-keys';
import { warnOfMissingDefaults } from './defaults';
import {
  assertDepth,
  memberOf,
  resolveTheme,
  type TailwindConfig,
  type Theme,
} from './resolve-theme';
import type { ThemeColour } from './theme-colour';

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
  if (restsOnDefaults && withDefaults) warnOfMissingDefaults(context);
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
