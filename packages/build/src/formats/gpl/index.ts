import type { Plugin } from '../../plugins/plugin';

export const gplPlugin: Plugin = {
  name: 'gpl',
  reads: [{ name: 'a GIMP palette', extensions: ['.gpl'] }],
  writes: { gpl: 'a palette for GIMP, Inkscape and QGIS, for each mode' },
  async read(source) {
    if (!/\.gpl$/i.test(source.path)) return undefined;
    const { readGpl } = await import('./read');
    return readGpl(source);
  },
  async write(set, context) {
    const { writeGpl } = await import('./write');
    return writeGpl(set, context);
  },
};
