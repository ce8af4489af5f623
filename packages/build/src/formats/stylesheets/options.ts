import type { CssOptions, DarkMode } from '@huewright/css';
import { isJsonObject } from '@huewright/diagnostics';
import { LAYERS, type Layer } from '@huewright/tokens';
import { parseList, parsePairs, type OptionDeclarations } from '../../plugins/option';

type Prefixes = NonNullable<CssOptions['prefixes']>;

// Listed again here, so that the CSS writers load only when they are used.
const DARK_MODES: DarkMode[] = ['auto', 'media', 'attribute', 'class', 'light-dark'];

function toLayer(name: string): Layer {
  const layer = LAYERS.find((known) => known === name || `${known}s` === name);
  if (!layer) throw new Error(`The layers are ${LAYERS.join(', ')}.`);
  return layer;
}

function parsePrefixes(text: string, earlier?: Prefixes): Prefixes {
  const entries = text.includes('=')
    ? parsePairs(text, 'layer=prefix').map(([layer, prefix]) => [toLayer(layer), prefix])
    : LAYERS.map((layer) => [layer, text]);
  return { ...earlier, ...Object.fromEntries(entries) };
}

function validatePrefixes(value: unknown): string | undefined {
  const isPrefix = ([layer, prefix]: [string, unknown]): boolean =>
    prefix === undefined || (LAYERS.includes(layer as Layer) && typeof prefix === 'string');
  if (isJsonObject(value) && Object.entries(value).every(isPrefix)) return undefined;
  return `an object that gives text for any of ${LAYERS.join(', ')}`;
}

export interface StylesheetOptions extends Omit<CssOptions, 'fallback'> {
  /** Adds sRGB colours for browsers that lack `oklch()`, `lab()` and `color()`. */
  srgbFallback?: boolean;
}

/** The other writers read these too, wherever they apply. */
export const options: OptionDeclarations<StylesheetOptions> = {
  prefixes: {
    type: 'pairs',
    flag: '--prefix <prefix>',
    help: 'what names start with: one for all layers, or as raw=palette,semantic=color,component=',
    parse: parsePrefixes,
    validate: validatePrefixes,
  },
  layers: {
    type: 'list',
    flag: '--layers <layers>',
    help: `the layers to write: ${LAYERS.join(', ')}`,
    parse: (text, earlier) => parseList(text, earlier).map(toLayer),
  },
  nameCase: {
    type: 'text',
    flag: '--name-case <case>',
    help: "keep names as written, or give Style Dictionary's kebab case",
    choices: ['keep', 'kebab'],
  },
  keepReferences: {
    type: 'boolean',
    help: 'keep var() references to the layers that --layers leaves out',
  },
  srgbFallback: { type: 'boolean', help: 'add sRGB fallbacks for wide-gamut colours' },
  references: {
    type: 'boolean',
    flag: '--resolved',
    sets: false,
    help: 'write colours in place of references',
  },
  mode: { type: 'text', flag: '--mode <mode>', help: 'write this mode alone' },
  selector: {
    type: 'text',
    flag: '--selector <selector>',
    help: 'where variables are declared (default: ":root")',
  },
  darkMode: {
    type: 'text',
    flag: '--dark-mode <strategy>',
    help: 'how a page picks its mode',
    choices: DARK_MODES,
    // The writer refuses an unknown one, as `invalid-option`.
    validate: (value) => (typeof value === 'string' && value !== '' ? undefined : 'text'),
  },
  minify: { type: 'boolean', help: 'leave out comments and white space' },
};
