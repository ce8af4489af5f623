import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { createVitePlugin, type UnpluginMessage } from 'unplugin';
import type { Plugin, ViteDevServer } from 'vite';
import type { Options } from './options';
import { INLINE, isSpecifier, RAW, SCRIPT, serveModules, STYLESHEET } from './virtual-modules';
import { serveCssImports } from './vite-css-imports';

export type { PaletteOptions } from './palette/options';
export { palette } from './palette/vite-plugin';
export type { Options };

const IDS = {
  [SCRIPT]: `\0${SCRIPT}`,
  [STYLESHEET]: `\0${STYLESHEET}`,
  [INLINE]: `\0${INLINE}`,
  [RAW]: `\0${SCRIPT}-raw`,
};

/**
 * Serves `virtual:huewright` and `virtual:huewright.css`, and updates the page as they change.
 *
 * @example
 * import { huewright } from 'huewright/vite';
 *
 * // A script can now import { colours } from 'virtual:huewright'.
 * export default { plugins: [huewright({ input: 'brand.yaml' })] };
 */
export function huewright(options: Options = {}): Plugin {
  let root = process.cwd();
  let server: ViteDevServer | undefined;
  let failure: UnpluginMessage | undefined;
  const filesById = new Map<string, Set<string>>();

  // The dev server forgets the files of a load that fails, and takes a missing one for a bad import.
  function watchInServer(files: string[]): boolean {
    server?.watcher.add(files.filter((file) => existsSync(file) || !file.startsWith(root + sep)));
    return server !== undefined;
  }

  function watch(id: string, files: string[]): boolean {
    filesById.set(id, new Set(files));
    return watchInServer(files);
  }

  function reloadReadersOf(file: string): void {
    for (const [id, files] of filesById) {
      if (!files.has(resolve(file))) continue;
      const module = server!.moduleGraph.getModuleById(id);
      if (module) void server!.reloadModule(module);
      // A module that has never loaded is unknown to the page, so no update can reach it.
      if (module?.isSelfAccepting === undefined) server!.ws.send({ type: 'full-reload' });
    }
  }

  // Vite tells only the pages that are connected, and one that is reloading may not be yet.
  const repeatFailure = (): void => {
    if (!failure) return;
    const { message, id, loc } = failure;
    server!.ws.send({ type: 'error', err: { message, id, loc, stack: '', plugin: 'huewright' } });
  };

  const onError = (error: UnpluginMessage): void => void (failure = error);
  const hooks = createVitePlugin(() =>
    serveModules(options, { ids: IDS, root: () => root, inlinesCss: true, watch, onError }),
  );
  const cssImports = serveCssImports(options, watchInServer, onError);
  return {
    ...(hooks(undefined) as { name: string }),
    ...cssImports.hooks,
    // Only `resolveId` must come first. `transform` must see a stylesheet with its imports inlined.
    enforce: undefined,
    resolveId: {
      order: 'pre',
      handler(source) {
        // The alias that serves `@import` has met a script's import too.
        const query = cssImports.queryOf(source);
        const specifier = query === undefined ? source : STYLESHEET + query;
        return isSpecifier(specifier) ? IDS[specifier] : undefined;
      },
    },
    configResolved(config) {
      root = resolve(config.root);
    },
    configureServer(devServer) {
      server = devServer;
      server.ws.on('connection', repeatFailure);
      server.watcher.on('all', (_, file) => {
        // Whatever is still broken fails again when it is next loaded.
        failure = undefined;
        reloadReadersOf(file);
        cssImports
          .onChange(file, devServer)
          .catch((error) => devServer.config.logger.error(String(error)));
      });
    },
  };
}

export default huewright;
