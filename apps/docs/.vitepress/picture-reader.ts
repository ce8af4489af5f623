import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vitepress';

const READER = '/packages/build/src/formats/picture/';
const STAND_INS: Record<string, string> = {
  'node:fs': 'node-stand-in.ts',
  'node:module': 'node-stand-in.ts',
  '../png': 'png.ts',
};

/** Lets the studio's worker run the build's reader of pictures, by replacing what needs Node. */
export const pictureReader = (): Plugin => ({
  name: 'picture-reader',
  enforce: 'pre',
  resolveId(id, importer) {
    const file = importer?.includes(READER) && STAND_INS[id];
    if (!file) return undefined;
    return fileURLToPath(new URL(`../src/studio/chart/work/${file}`, import.meta.url));
  },
});
