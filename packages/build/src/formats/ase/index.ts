import type { Plugin } from '../../plugins/plugin';

export const asePlugin: Plugin = {
  name: 'ase',
  reads: [{ name: 'Adobe swatches', extensions: ['.ase'] }],
  writes: { ase: 'swatches for Illustrator, InDesign and Photoshop, for each mode' },
  async readBytes(source, { report }) {
    const { readAse } = await import('./read');
    return readAse(source, report);
  },
  async write(set, context) {
    const { writeAse } = await import('./write');
    return writeAse(set, context);
  },
};
