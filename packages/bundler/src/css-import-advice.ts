const CSS_IMPORT = /@import\s*(?:url\(\s*)?\\?["']?virtual:huewright\.css/;
const STYLESHEET_FILE = /\.(?:css|less|s[ac]ss|styl|p(?:ost)?css)(?:$|\?)/;

export const isStylesheetFile = (id: string): boolean => STYLESHEET_FILE.test(id);

export const hasCssImport = (code: string): boolean =>
  CSS_IMPORT.test(code) && CSS_IMPORT.test(code.replace(/\/\*[^]*?\*\//g, ''));

/** For the CSS tools that follow an `@import` on disk, or leave it for the browser. */
export const cssImportAdvice = (tool: string): string =>
  `${tool} cannot follow an @import of virtual:huewright.css. Remove it, and write import 'virtual:huewright.css' in a script, before the import of this stylesheet.`;
