import type { Plugin } from '../../plugins/plugin';

export const previewPlugin: Plugin = {
  name: 'preview',
  writes: { preview: 'an HTML sheet of sample charts, simulations and the audit' },
  async write(set, context) {
    const { writePreview } = await import('./write');
    return writePreview(set, context);
  },
};
