import type { Source } from '@huewright/diagnostics';
import type { Plugin } from '../../plugins/plugin';
import { options } from './options';

const isDtcg = ({ path, text }: Source): boolean =>
  /\.(tokens|(tokens|resolver)\.jsonc?)$/i.test(path) ||
  (/\.jsonc?$/i.test(path) && /"(\$value|resolutionOrder)"\s*:/.test(text));

export const dtcgPlugin: Plugin = {
  name: 'dtcg',
  reads: [{ name: 'DTCG tokens', extensions: ['.tokens.json', '.resolver.json'] }],
  writes: { dtcg: 'DTCG design tokens, with a resolver where there are several modes' },
  options,
  async read(source, context) {
    if (!isDtcg(source)) return undefined;
    const { readDtcg } = await import('./read');
    return readDtcg(source, context);
  },
  async write(set, context) {
    const { writeDtcg } = await import('./write/write-dtcg');
    return [writeDtcg(set, context)];
  },
};
