import type { Plugin } from '../../plugins/plugin';
import { formOf } from './detect';
import { options } from './options';

export const dtcgPlugin: Plugin = {
  name: 'dtcg',
  reads: [
    { name: 'DTCG tokens', extensions: ['.tokens.json', '.resolver.json'] },
    {
      name: 'Tokens Studio, Style Dictionary, Figma or Primer tokens',
      extensions: ['.json', '.json5'],
    },
  ],
  writes: { dtcg: 'DTCG design tokens, with a resolver where there are several modes' },
  options,
  async read(source, context) {
    const form = formOf(source);
    if (form === undefined) return undefined;
    if (form === 'plain' && !(await import('./dialects/plain-values')).holdsPlainValues(source))
      return undefined;
    const { readDtcg } = await import('./read');
    return readDtcg([{ sources: [source] }], context);
  },
  async write(set, context) {
    const { writeDtcg } = await import('./write/write-dtcg');
    return [writeDtcg(set, context)];
  },
};
