import { adjustForContrast } from '@huewright/colour';
import { getNamedColour, type ColourName, type ModeName } from '@huewright/tokens';
import type { ThemeOptions } from 'vitepress';

type CodeTheme = Extract<ThemeOptions, { light: unknown }>['light'];

const SCOPES = {
  grey: ['comment', 'punctuation.definition.comment'],
  purple: ['keyword', 'storage'],
  teal: ['string', 'punctuation.definition.string'],
  midblue: ['entity.name', 'support.function', 'support.type.property-name', 'variable.css'],
  midred: ['constant', 'keyword.other.unit'],
};

/** Highlights code in the built-in colours, each made readable on the panel behind it. */
export function codeTheme(mode: ModeName): CodeTheme {
  const named = (name: string): string => getNamedColour(`${name}-${mode[0]}` as ColourName);
  const panel = named('sd-0');
  const ink = named(mode === 'light' ? 'darkgrey' : 'lightgrey');
  return {
    name: `huewright-${mode}`,
    type: mode,
    settings: [
      { settings: { foreground: ink, background: panel } },
      { scope: ['keyword.operator'], settings: { foreground: ink } },
      ...Object.entries(SCOPES).map(([name, scope]) => ({
        scope,
        settings: { foreground: adjustForContrast(named(name), panel, 4.6)! },
      })),
    ],
  };
}
