import type { Plugin } from '../../plugins/plugin';

export const resolvedPlugin: Plugin = {
  name: 'resolved',
  formats: ['json', 'ts'],
  async write(set, { format, stem, options }) {
    const { toJson, toTypeScript } = await import('./write');
    // A plain `<stem>.json` is too often the name of the input.
    return format === 'json'
      ? [{ name: `${stem}.resolved.json`, contents: toJson(set, options) }]
      : [{ name: `${stem}.ts`, contents: toTypeScript(set, options) }];
  },
};
