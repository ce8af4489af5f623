export { compileTheme } from './compile/compile';
export type { VsCodeTheme } from './compile/editor-theme';
export type { TokenColourRule } from './compile/rules';
export type { ThemeInput, ThemeLoader, ThemeOptions } from './options';
export { toTheme, type ToThemeOptions } from './write/theme';
export { toVsCodeThemes } from './write/vscode';
