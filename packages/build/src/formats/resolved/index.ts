import type { Plugin } from '../../plugins/plugin';

export const resolvedPlugin: Plugin = {
  name: 'resolved',
  writes: { json: 'resolved colours as JSON', ts: 'resolved colours as a TypeScript module' },
  browserColours: true,
  async write(set, { format, stem, options }) {
    const { toJson, toTypeScript } = await import('./write');
    // A plain `<stem>.json` is too often the name of the input.
    return format === 'json'
      ? [{ name: `${stem}.resolved.json`, contents: toJson(set, options) }]
      : [{ name: `${stem}.ts`, contents: toTypeScript(set, options) }];
  },
};
