import type { Plugin } from '../../plugins/plugin';
import { mayHoldTokens } from './detect';
import { options } from './options';

export const dtcgPlugin: Plugin = {
  name: 'dtcg',
  reads: [
    { name: 'DTCG tokens', extensions: ['.tokens.json', '.resolver.json'] },
    {
      name: 'tokens from Tokens Studio, Style Dictionary, Figma, Material and others',
      extensions: ['.json', '.json5', '.yaml'],
    },
  ],
  writes: { dtcg: 'DTCG design tokens, with a resolver where there are several modes' },
  options,
  async read(source, context) {
    if (!mayHoldTokens(source)) return undefined;
    return (await import('./read')).readTokenFile(source, context);
  },
  async write(set, context) {
    const { writeDtcg } = await import('./write/write-dtcg');
    return [writeDtcg(set, context)];
  },
};
