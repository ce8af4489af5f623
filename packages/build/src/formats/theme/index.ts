import type { Source } from '@huewright/diagnostics';
import type { Plugin } from '../../plugins/plugin';
import { problem } from '../../problem';

const OWN_EXTENSION = /\.(?:ya?ml|json5)$/i;
const SECTION_KEY = /["'](?:config|palette|vars|theme)(?:\.[^"'\n]*)?["']\s*:/;
const VSCODE_KEY = /"(?:tokenColors|semanticTokenColors|editor\.background)"\s*:/;

const isJson = ({ path }: Source): boolean => /\.jsonc?$/i.test(path);

/** Many formats are JSON, so there a theme is known by its sections. Token files are taken first. */
const isTheme = (source: Source): boolean =>
  OWN_EXTENSION.test(source.path) || (isJson(source) && SECTION_KEY.test(source.text));

const isBuiltTheme = (source: Source): boolean =>
  /\.tmTheme$/i.test(source.path) || (isJson(source) && VSCODE_KEY.test(source.text));

export const themePlugin: Plugin = {
  name: 'theme',
  reads: [{ name: 'a theme file', extensions: ['.yaml', '.json5'] }],
  writes: { vscode: 'a VS Code theme', theme: 'a theme file, to edit and build from' },

  // Each part loads alone, so that building a theme starts without the importer and the linter.
  async read(source, context) {
    if (isTheme(source)) return (await import('./read')).readTheme(source, context);
    if (!isBuiltTheme(source)) return undefined;
    const message =
      'This is a built editor theme. Turn it into a theme file with "huewright import".';
    throw problem('built-theme', message);
  },

  async write(set, context) {
    if (context.format === 'theme') return (await import('./write-theme')).writeTheme(set, context);
    return (await import('./write-vscode')).writeVsCodeThemes(set, context);
  },
};
