import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { writeFiles } from '@huewright/build';
import { formatDiagnostic, printJson } from '@huewright/diagnostics';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { report } from '../report';
import { buildPalette, outputOf, type BuiltPalette } from './build-palette';
import type { PaletteOptions } from './options';

/** Where Sage keeps its Tailwind theme. */
const SAGE_STYLESHEET = 'resources/css/app.css';
/** The plugin of `@roots/vite-plugin` that adds fonts and sizes to a built theme.json. */
const ROOTS_PLUGIN = 'wordpress-theme-json';

/** A theme.json that another plugin has generated, with the palette of ours. */
function withOurPalette(theirs: string, ours: string): string {
  const theme = JSON.parse(theirs);
  const { palette } = JSON.parse(ours).settings.color;
  theme.settings = { ...theme.settings, color: { ...theme.settings?.color, palette } };
  return `${printJson(theme)}\n`;
}

/**
 * Writes Tailwind and Sass colours as a WordPress editor palette, or into a theme.json.
 *
 * @example
 * import { palette } from 'huewright/vite';
 *
 * // In a Sage theme, this writes public/build/assets/theme.json.
 * export default {
 *   plugins: [palette({ wp_theme_json: true, base: 'theme.json', output: 'assets/theme.json' })],
 * };
 */
export function palette(options: PaletteOptions = {}): Plugin {
  let config: ResolvedConfig;
  let server: ViteDevServer | undefined;
  let built: BuiltPalette = { diagnostics: [], files: [] };
  let spared: Buffer | undefined;
  let path: string;
  /** Its name among the build's assets, where it lies in the output folder. */
  let fileName: string | undefined;

  const rebuild = async (): Promise<void> => {
    built = await buildPalette(options, [config.root, process.cwd()], path, [SAGE_STYLESHEET]);
  };

  function save(): void {
    const { contents, isSaved, files } = built;
    if (contents === undefined || isSaved) return;
    const isShared =
      options.wp_theme_json && config.plugins.some(({ name }) => name === ROOTS_PLUGIN);
    const theirs = isShared && existsSync(path) && readFileSync(path, 'utf8');
    const merged = theirs ? withOurPalette(theirs, contents) : contents;
    writeFiles([{ path, contents: merged }], { inputs: files });
  }

  /** WordPress reads the file from disk, so the dev server must keep it there. */
  async function update({ watcher, config: { logger } }: ViteDevServer): Promise<void> {
    try {
      await rebuild();
      watcher.add(built.files.filter((file) => existsSync(file)));
      for (const each of built.diagnostics)
        if (each.severity !== 'info')
          logger[each.severity === 'error' ? 'error' : 'warn'](formatDiagnostic(each));
      save();
    } catch (error) {
      logger.error(`The WordPress palette was not written. ${(error as Error).message}`);
    }
  }

  return {
    name: 'huewright-palette',
    configResolved(resolved) {
      config = resolved;
      const folder = resolve(config.root, config.build.outDir);
      path = outputOf(options, folder);
      const name = relative(folder, path).replaceAll(sep, '/');
      fileName = name.startsWith('../') ? undefined : name;
    },
    async configureServer(devServer) {
      server = devServer;
      let updating = update(devServer);
      devServer.watcher.on('all', (_, file) => {
        if (built.files.includes(resolve(file))) updating = updating.then(() => update(devServer));
      });
      await updating;
    },
    async buildStart() {
      if (server) return;
      await rebuild();
      for (const file of built.files) this.addWatchFile(file);
      report(this as never, built.diagnostics);
      // Vite is about to empty the output folder, and this may be the user's own theme.json.
      const isAtRisk = built.contents === undefined && existsSync(path);
      spared = isAtRisk ? readFileSync(path) : undefined;
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const { contents } = built;
        if (fileName === undefined) return;
        const theirs = bundle[fileName];
        if (contents === undefined) {
          if (spared && !theirs) this.emitFile({ type: 'asset', fileName, source: spared });
        } else if (theirs?.type === 'asset' && options.wp_theme_json)
          theirs.source = withOurPalette(Buffer.from(theirs.source).toString(), contents);
        else this.emitFile({ type: 'asset', fileName, source: contents });
      },
    },
    writeBundle() {
      if (fileName === undefined) save();
    },
  };
}
