import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { createVitePlugin, type UnpluginMessage } from 'unplugin';
import type { Plugin, ViteDevServer } from 'vite';
import { serveModules } from './core';
import type { Options } from './options';
import { SCRIPT, STYLESHEET } from './virtual-modules';

export type { Options };

/** Serves `virtual:huewright` and `virtual:huewright.css`, and updates the page as they change. */
export function huewright(options: Options = {}): Plugin {
  let root = process.cwd();
  let server: ViteDevServer | undefined;
  let failure: UnpluginMessage | undefined;
  const filesById = new Map<string, Set<string>>();

  // The dev server forgets the files of a load that fails, and takes a missing one for a bad import.
  function watch(id: string, files: string[]): boolean {
    filesById.set(id, new Set(files));
    server?.watcher.add(files.filter((file) => existsSync(file) || !file.startsWith(root + sep)));
    return server !== undefined;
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

  const ids = { [SCRIPT]: `\0${SCRIPT}`, [STYLESHEET]: `\0${STYLESHEET}` };
  const hooks = createVitePlugin(() =>
    serveModules(options, { ids, root: () => root, watch, onError: (error) => (failure = error) }),
  );
  return {
    ...(hooks(undefined) as { name: string }),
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
      });
    },
  };
}

export default huewright;
