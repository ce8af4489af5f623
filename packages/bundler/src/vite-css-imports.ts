// Vite, Tailwind and Sass follow an `@import` with readers of their own, which ask no plugin and
// know only aliases and files. So for Vite the stylesheet is also kept as a file.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { inspect } from 'node:util';
import { writeFiles } from '@huewright/build';
import type { UnpluginMessage } from 'unplugin';
import type { Plugin, ViteDevServer } from 'vite';
import { isStylesheetFile } from './css-import-advice';
import type { Options } from './options';
import { report } from './report';
import { buildModule, STYLESHEET, type VirtualModule } from './virtual-modules';

/** Ends a file that has problems, so that they are reported only where it is really imported. */
const MARK = '--huewright-problems';
const MARKED = new RegExp(`${MARK}:\\s*1;?`, 'g');

export interface CssImports {
  hooks: Pick<Plugin, 'config' | 'buildStart' | 'transform'>;
  /** The query of an id that the alias has made of the stylesheet's, or nothing for another id. */
  queryOf(id: string): string | undefined;
  onChange(path: string, server: ViteDevServer): Promise<void>;
}

/** Builds with other options may run side by side in one project, so each has a file of its own. */
function stylesheetPath(options: Options, root: string): string {
  const hash = createHash('sha256').update(inspect(options, { depth: 4 }));
  return resolve(root, 'node_modules', '.huewright', `${hash.digest('hex').slice(0, 8)}.css`);
}

/** Makes `@import 'virtual:huewright.css'` work in a stylesheet. `watch` is the dev server's. */
export function serveCssImports(
  options: Options,
  watch: (files: string[]) => boolean,
  onError: (error: UnpluginMessage) => void,
): CssImports {
  let root = '';
  let file = '';
  let alias = '';
  let built: VirtualModule = { code: '', diagnostics: [], files: [] };
  const failed = new Set<string>();

  async function refresh(): Promise<void> {
    if (!file) return;
    built = await buildModule(STYLESHEET, options, root);
    const mark = built.diagnostics.length > 0 ? `:root { ${MARK}: 1; }\n` : '';
    writeFiles([{ path: file, contents: built.code + mark }]);
  }

  const hooks: CssImports['hooks'] = {
    config(config) {
      root = resolve(config.root ?? '');
      file = stylesheetPath(options, root);
      alias = file.replaceAll('\\', '/');
      const replacement = alias.replaceAll('$', '$$$$');
      return { resolve: { alias: [{ find: /^virtual:huewright\.css(?=$|\?)/, replacement }] } };
    },
    async buildStart() {
      // Importing from a script needs no file, so a folder that cannot be written must not stop that.
      await refresh().catch((error: Error) => {
        this.warn(`An @import of virtual:huewright.css will not work. ${error.message}`);
      });
      if (!watch(built.files)) for (const path of built.files) this.addWatchFile(path);
    },
    transform(code, id) {
      if (!file || !isStylesheetFile(id) || code.search(MARKED) < 0) return undefined;
      report(this as never, built.diagnostics, (error) => {
        failed.add(id.replace(/\?.*/, ''));
        onError(error);
      });
      return { code: code.replace(MARKED, ''), map: null };
    },
  };

  async function onChange(path: string, server: ViteDevServer): Promise<void> {
    if (!built.files.includes(resolve(path))) return;
    await refresh();
    watch(built.files);
    // Vite does not watch node_modules, and knows no imports of a stylesheet that has failed.
    for (const changed of [file, ...failed]) server.watcher.emit('change', changed);
    failed.clear();
  }

  const queryOf = (id: string): string | undefined =>
    alias && id.startsWith(alias) ? id.slice(alias.length) : undefined;
  return { hooks, queryOf, onChange };
}
