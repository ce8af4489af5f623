import { toPlainCss } from '../tailwind/functions';
import type { StylesheetTheme } from '../tailwind/stylesheet';
import { underEverything } from './stylesheet/special-rules';
import type { Block, Declared, Stylesheet } from './stylesheet/stylesheet';

/** The stylesheet as Tailwind would hand it to a browser: its theme as variables on the root. */
export function compileTheme(
  { blocks, prefix }: Stylesheet,
  { variables }: StylesheetTheme,
): Block[] {
  const declarations = [...variables.values()].flatMap(
    ({ name, value, isInline, locate }): Declared[] => {
      const theme = isInline ? 'inline' : 'root';
      if (!prefix || value === `var(--${name})`) return [{ name, value, theme, locate }];
      // A page sets the prefixed name, and the theme goes by the plain one.
      return [
        { name: `${prefix}-${name}`, value, theme, locate },
        { name, value: `var(--${prefix}-${name})`, theme: 'inline', locate },
      ];
    },
  );
  const compile = (declared: Declared): Declared => ({
    ...declared,
    value: toPlainCss(declared.value, (name) => variables.has(name)),
  });
  return [underEverything('@theme', 1, declarations), ...blocks].map((block) => ({
    ...block,
    declarations: block.declarations.map(compile),
  }));
}
