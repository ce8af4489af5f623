import { resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import { serveModules } from './core';
import type { Options } from './options';
import { SCRIPT, STYLESHEET } from './virtual-modules';

export type { Options };

/** Serves `virtual:huewright` and `virtual:huewright.css`, which is an asset if no plugin takes it. */
export function huewright(options: Options = {}): Plugin {
  // CSS plugins pass over an id that starts with `\0`.
  const stylesheet = resolve('virtual-huewright.css');
  let css: string | undefined;
  return createRollupPlugin(() => ({
    ...serveModules(options, {
      ids: { [SCRIPT]: `\0${SCRIPT}`, [STYLESHEET]: stylesheet },
      root: () => process.cwd(),
      onLoad(id, code) {
        if (id === stylesheet) css = code;
      },
    }),
    rollup: {
      transform: {
        order: 'post',
        handler(code, id) {
          if (id !== stylesheet || code !== css) return undefined;
          this.emitFile({ type: 'asset', name: 'huewright.css', source: code });
          return { code: 'export {};', map: { mappings: '' } };
        },
      },
    },
  }))(undefined) as Plugin;
}

export default huewright;
