import { resolve } from 'node:path';
import type { UnpluginMessage } from 'unplugin';
import type { Plugin, ViteDevServer } from 'vite';
import { isStylesheetFile } from './css-import-advice';
import type { Options } from './options';
import { report } from './report';
import { createStylesheetFile, MARKED, type StylesheetFile } from './vite-stylesheet-file';

export interface CssImports {
  hooks: Pick<Plugin, 'config' | 'buildStart' | 'transform'>;
  /** The query of an id that the alias has made of the stylesheet's, or nothing for another id. */
  queryOf(id: string): string | undefined;
  onChange(path: string, server: ViteDevServer): Promise<void>;
}

/** Makes `@import 'virtual:huewright.css'` work in a stylesheet. `watch` is the dev server's. */
export function serveCssImports(
  options: Options,
  watch: (files: string[]) => boolean,
  onError: (error: UnpluginMessage) => void,
): CssImports {
  let file: StylesheetFile | undefined;
  let alias = '';
  const failed = new Set<string>();

  const hooks: CssImports['hooks'] = {
    config({ root = '' }) {
      file = createStylesheetFile(options, resolve(root));
      alias = file.path.replaceAll('\\', '/');
      const replacement = alias.replaceAll('$', '$$$$');
      return { resolve: { alias: [{ find: /^virtual:huewright\.css(?=$|\?)/, replacement }] } };
    },
    async buildStart() {
      // Importing from a script needs no file, so a folder that cannot be written must not stop that.
      await file?.refresh().catch((error: Error) => {
        this.warn(`An @import of virtual:huewright.css will not work. ${error.message}`);
      });
      const files = file?.files ?? [];
      if (!watch(files)) for (const path of files) this.addWatchFile(path);
    },
    transform(code, id) {
      if (!file || !isStylesheetFile(id) || code.search(MARKED) < 0) return undefined;
      report(this as never, file.diagnostics, (error) => {
        failed.add(id.replace(/\?.*/, ''));
        onError(error);
      });
      return { code: code.replace(MARKED, ''), map: null };
    },
  };

  async function onChange(path: string, server: ViteDevServer): Promise<void> {
    if (!file?.files.includes(resolve(path))) return;
    await file.refresh();
    watch(file.files);
    // Vite does not watch node_modules, and knows no imports of a stylesheet that has failed.
    for (const changed of [file.path, ...failed]) server.watcher.emit('change', changed);
    failed.clear();
  }

  const queryOf = (id: string): string | undefined =>
    alias && id.startsWith(alias) ? id.slice(alias.length) : undefined;
  return { hooks, queryOf, onChange };
}
