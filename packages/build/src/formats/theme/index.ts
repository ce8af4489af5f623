import type { Source } from '@huewright/diagnostics';
import type { Plugin } from '../../plugins/plugin';
import { problem } from '../../problem';

const OWN_EXTENSION = /\.(?:ya?ml|json5)$/i;
const SECTION_KEY = /["'](?:config|palette|vars|theme)(?:\.[^"'\n]*)?["']\s*:/;
const VSCODE_KEY = /"(?:tokenColors|semanticTokenColors|editor\.background)"\s*:/;
const DTCG_KEY = /["']?\$value["']?\s*:/;

const isJson = ({ path }: Source): boolean => /\.jsonc?$/i.test(path);

/** Many formats are JSON, so there a theme is known by its sections. */
const isTheme = (source: Source): boolean =>
  OWN_EXTENSION.test(source.path) ||
  (isJson(source) && SECTION_KEY.test(source.text) && !DTCG_KEY.test(source.text));

export const themePlugin: Plugin = {
  name: 'theme',
  reads: [{ name: 'a theme file', extensions: ['.yaml', '.json5'] }],
  writes: { vscode: 'a VS Code theme', theme: 'a theme file, to edit and build from' },

  async read(source, context) {
    if (!isTheme(source)) {
      if (!isJson(source) || !VSCODE_KEY.test(source.text)) return;
      const message =
        'This is a built VS Code theme. Turn it into a theme file with "huewright import".';
      throw problem('built-theme', message);
    }
    const { compileTheme } = await import('@huewright/theme');
    const { set, diagnostics } = compileTheme(source, context);
    diagnostics.forEach((diagnostic) => context.report(diagnostic));
    if (set?.extensions?.vscode) context.setDefaultFormat('vscode');
    return set;
  },

  async write(set, { format, stem, report }) {
    const { toTheme, toVsCodeThemes } = await import('@huewright/theme');
    if (format === 'theme')
      return [
        { name: `${stem.replace(/\.theme$/i, '')}.theme.yaml`, contents: toTheme(set, { report }) },
      ];
    return toVsCodeThemes(set).map(({ mode, theme }, i) => ({
      name: `${i === 0 ? stem : `${stem}-${mode}`}.color-theme.json`,
      contents: `${JSON.stringify(theme, null, 2)}\n`,
    }));
  },
};
