import type { Source } from '@huewright/diagnostics';
import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

export function isPaletteJson({ path, text }: Source): boolean {
  if (/\.palette\.json$/i.test(path)) return true;
  if (!/(?<!\.tokens|\.resolver)\.json$/i.test(path) || !/"palettes"\s*:\s*\[/.test(text))
    return false;
  try {
    return Array.isArray(JSON.parse(text).palettes);
  } catch {
    // The reader will say what is wrong with it.
    return !text.includes('"$value"');
  }
}

export const paletteJsonPlugin: Plugin = {
  name: 'palettejson',
  reads: [{ name: 'PaletteJSON', extensions: ['.palette.json'] }],
  writes: { palettejson: 'chart palettes as PaletteJSON' },
  options,
  async read(source, { report, options: { asModes } }) {
    if (!isPaletteJson(source)) return undefined;
    const { parse } = await import('@huewright/palettejson');
    return parse(source.text, { file: source.path, report, asModes });
  },
  async write(set, context) {
    const { writePaletteJson } = await import('./write');
    return [{ name: `${context.stem}.palette.json`, contents: writePaletteJson(set, context) }];
  },
};
