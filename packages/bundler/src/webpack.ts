import { existsSync } from 'node:fs';
import { createWebpackPlugin } from 'unplugin';
import type { Compiler, NormalModule, RuleSetRule, WebpackPluginInstance } from 'webpack';
import { cssImportAdvice, hasCssImport, isStylesheetFile } from './css-import-advice';
import type { Options } from './options';
import { PalettePlugin } from './palette/plugin';
import { INLINE, isSpecifier, RAW, SCRIPT, serveModules, STYLESHEET } from './virtual-modules';
import type { Host } from './virtual-modules';

export type { PaletteOptions } from './palette/options';
export { PalettePlugin, type Options };

const IDS = {
  [SCRIPT]: 'virtual-huewright.mjs',
  [STYLESHEET]: 'virtual-huewright.css',
  [INLINE]: 'virtual-huewright-inline.mjs',
  [RAW]: 'virtual-huewright-raw.mjs',
};

const isOurs = (id: string): boolean => Object.values(IDS).includes(id);

/** webpack takes a file that it is told to watch, and cannot find, for one just deleted. */
const watch: Host['watch'] = (_, files, context) => {
  const native = context.getNativeBuildContext?.();
  const loader = native?.framework === 'webpack' ? native.loaderContext : undefined;
  for (const file of files)
    loader?.[existsSync(file) ? 'addDependency' : 'addMissingDependency'](file);
  return loader !== undefined;
};

/** css-loader takes the name for an address, and would leave the `@import` to fail in the browser. */
function refuseCssImports(compiler: Compiler): void {
  compiler.hooks.thisCompilation.tap('huewright', (compilation) =>
    compilation.hooks.succeedModule.tap('huewright', (module) => {
      const { resource = '', type } = module as NormalModule;
      if (!type.startsWith('javascript') || !isStylesheetFile(resource)) return;
      if (hasCssImport(String(module.originalSource()?.source())))
        module.addError(new compiler.webpack.WebpackError(cssImportAdvice('css-loader')));
    }),
  );
}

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
        refuseCssImports(compiler);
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
