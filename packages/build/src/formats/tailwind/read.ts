import { parse } from 'node:path';
import type { Source } from '@huewright/diagnostics';
import type { TokenSet } from '@huewright/tokens';
import type { ReadContext } from '../../plugins/plugin';
import { notAColour, readCssColour, toSet, toToken } from '../shared/css-colours';
import { listConfigColours, loadTailwindConfig } from './config';
import { chooseShades } from './shades';
import { PREFIXES, unknownThemePath } from './theme-colour';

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
