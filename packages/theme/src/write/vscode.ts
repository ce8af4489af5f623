import { DiagnosticError } from '@huewright/diagnostics';
import { valueIn, type TokenSet } from '@huewright/tokens';
import type { EditorThemes } from '../compile/compile';
import type { VsCodeTheme } from '../compile/editor-theme';
import { asColour, isColour } from '../expression/value';
import { quote } from '../problems';

/** The VS Code theme of each mode, with the one that `config.type` names first. Throws for a set with no `theme` section. */
export function toVsCodeThemes(set: TokenSet): { mode: string; theme: VsCodeTheme }[] {
  const themes = set.extensions?.vscode as EditorThemes | undefined;
  if (!Array.isArray(themes)) {
    const message = `${quote(set.metadata.name)} has nothing to make a VS Code theme from. That takes a theme file with a "theme" section.`;
    throw new DiagnosticError([{ severity: 'error', code: 'no-editor-theme', message }]);
  }
  const components = new Map(
    set.tokens
      .filter(({ layer }) => layer === 'component')
      .map((token) => [token.path.join('.'), token]),
  );

  // Colours are read from the tokens, since a plugin may have changed or removed them.
  return themes.map(({ mode, theme }) => {
    const colors = Object.entries(theme.colors).flatMap(([key, value]): [string, string][] => {
      if (!isColour(value)) return [[key, value]];
      const token = components.get(key);
      const colour = token && valueIn(token, mode).colour;
      if (colour === undefined) return [];
      const hex = asColour(colour);
      if (hex) return [[key, hex]];
      const message = `VS Code takes only fixed colours, and ${quote(key)} is ${quote(colour)}.`;
      throw new DiagnosticError([{ severity: 'error', code: 'not-a-fixed-colour', message }]);
    });
    return { mode, theme: { ...theme, colors: Object.fromEntries(colors) } };
  });
}
