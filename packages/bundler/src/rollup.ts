import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LoadHook, Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import { cssImportAdvice, hasCssImport, isStylesheetFile } from './css-import-advice';
import type { Options } from './options';
import { INLINE, RAW, SCRIPT, serveModules, STYLESHEET } from './virtual-modules';

export type { Options };

/** Serves `virtual:huewright` and `virtual:huewright.css`, which is an asset if no plugin takes it. */
export function huewright(options: Options = {}): Plugin {
  // CSS plugins pass over an id that starts with `\0`.
  const stylesheet = resolve('virtual-huewright.css');
  let css: string | undefined;
  const hooks = serveModules(options, {
    ids: {
      [SCRIPT]: `\0${SCRIPT}`,
      [STYLESHEET]: stylesheet,
      [INLINE]: `\0${SCRIPT}-inline`,
      [RAW]: `\0${SCRIPT}-raw`,
    },
    root: () => process.cwd(),
    onLoad(id, code) {
      if (id === stylesheet) css = code;
    },
  });
  return createRollupPlugin(() => ({
    ...hooks,
    rollup: {
      // The one `transform` must run last, so a stylesheet is looked at as it is loaded.
      load: {
        order: 'pre',
        handler(id) {
          if (isStylesheetFile(id) && existsSync(id) && hasCssImport(readFileSync(id, 'utf8')))
            this.error({ id, message: cssImportAdvice("Rollup's CSS plugins") });
          return (hooks.load as LoadHook).call(this, id);
        },
      },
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
