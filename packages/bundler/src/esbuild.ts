import type { Plugin } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Options } from './options';
import { INLINE, RAW, SCRIPT, serveModules, STYLESHEET } from './virtual-modules';

export type { Options };

const OURS = /^virtual:huewright/;

/** Serves `virtual:huewright` and `virtual:huewright.css`. */
export function huewright(options: Options = {}): Plugin {
  let root = process.cwd();
  return createEsbuildPlugin(() => ({
    ...serveModules(options, {
      ids: {
        [SCRIPT]: SCRIPT,
        [STYLESHEET]: STYLESHEET,
        [INLINE]: `${SCRIPT}-inline`,
        [RAW]: `${SCRIPT}-raw`,
      },
      root: () => root,
    }),
    esbuild: {
      onResolveFilter: OURS,
      onLoadFilter: OURS,
      config({ absWorkingDir }) {
        root = absWorkingDir ?? root;
      },
    },
  }))(undefined) as Plugin;
}

export default huewright;
