import { existsSync } from 'node:fs';
import { createWebpackPlugin } from 'unplugin';
import type { Compiler, RuleSetRule, WebpackPluginInstance } from 'webpack';
import { serveModules, type Host } from './core';
import type { Options } from './options';
import { PalettePlugin } from './palette/plugin';
import { isSpecifier, SCRIPT, STYLESHEET } from './virtual-modules';

export type { PaletteOptions } from './palette/options';
export { PalettePlugin, type Options };

const IDS = { [SCRIPT]: 'virtual-huewright.mjs', [STYLESHEET]: 'virtual-huewright.css' };

const isOurs = (id: string): boolean => Object.values(IDS).includes(id);

/** webpack takes a file that it is told to watch, and cannot find, for one just deleted. */
const watch: Host['watch'] = (_, files, context) => {
  const native = context.getNativeBuildContext?.();
  const loader = native?.framework === 'webpack' ? native.loaderContext : undefined;
  for (const file of files)
    loader?.[existsSync(file) ? 'addDependency' : 'addMissingDependency'](file);
  return loader !== undefined;
};

/** Serves `virtual:huewright` and `virtual:huewright.css`. */
export function huewright(options: Options = {}): WebpackPluginInstance {
  return createWebpackPlugin(() => {
    let root: string;
    return {
      ...serveModules(options, { ids: IDS, root: () => root, watch }),
      resolveId: (id) => (isOurs(id) ? id : undefined),
      loadInclude: isOurs,
      webpack(compiler: Compiler) {
        root = compiler.context;
        // The rule that unplugin has just added says JavaScript, which shuts out webpack's own CSS.
        delete (compiler.options.module.rules[0] as RuleSetRule).type;
        // A specifier with a scheme never reaches the resolver.
        new compiler.webpack.NormalModuleReplacementPlugin(/^virtual:huewright/, (data) => {
          if (isSpecifier(data.request)) data.request = IDS[data.request];
        }).apply(compiler);
      },
    };
  })(undefined);
}

export default PalettePlugin;
