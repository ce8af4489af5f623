import type { OptionDeclarations } from '../../plugins/option';

export interface CssReaderOptions {
  /** Whether a Tailwind stylesheet gives every colour variable, beside those of its `@theme`. */
  allVariables?: boolean;
  /** The colour function for bare numbers, such as `255 255 255`, where the stylesheet does not say. */
  channels?: 'rgb' | 'hsl' | 'oklch' | 'oklab' | 'lch' | 'lab';
  /** The selector of a stylesheet's dark theme, such as `.g100`. Any more in a list are further modes. */
  darkSelector?: string;
  /** The same for its light theme. */
  lightSelector?: string;
}

export const options: OptionDeclarations<CssReaderOptions> = {
  allVariables: {
    type: 'boolean',
    help: 'read the colour variables outside a Tailwind @theme too',
  },
  channels: {
    type: 'text',
    flag: '--channels <function>',
    help: 'the colour function for CSS variables that hold bare numbers',
    choices: ['rgb', 'hsl', 'oklch', 'oklab', 'lch', 'lab'],
  },
  darkSelector: {
    type: 'text',
    flag: '--dark-selector <selector>',
    help: 'the selector of the dark theme in a stylesheet that is read',
  },
  lightSelector: {
    type: 'text',
    flag: '--light-selector <selector>',
    help: 'the selector of the light theme in a stylesheet that is read',
  },
};
