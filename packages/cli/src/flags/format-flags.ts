import type { FormatOptions } from '@huewright/build';
import type { DarkMode } from '@huewright/css';
import type { Layer } from '@huewright/tokens';
import { InvalidArgumentError, Option, type Command } from 'commander';

const LAYERS: Layer[] = ['raw', 'semantic', 'component'];
const DARK_MODES: DarkMode[] = ['auto', 'media', 'attribute', 'class', 'light-dark'];

/** Parses `a,b`, and adds to the values of the same flag given earlier. */
export function parseList(text: string, earlier: string[] = []): string[] {
  const items = text.split(',').flatMap((item) => item.trim() || []);
  if (items.length === 0) throw new InvalidArgumentError('Give at least one name.');
  return [...earlier, ...items];
}

function toLayer(name: string): Layer {
  const layer = LAYERS.find((known) => known === name || `${known}s` === name);
  if (!layer) throw new InvalidArgumentError(`The layers are ${LAYERS.join(', ')}.`);
  return layer;
}

function parsePrefixes(
  text: string,
  earlier: FormatOptions['prefixes'],
): FormatOptions['prefixes'] {
  const entries = text.includes('=')
    ? parseList(text).map((item) => {
        const [layer = '', prefix] = item.split(/=(.*)/s);
        if (prefix === undefined) throw new InvalidArgumentError('Write each as layer=prefix.');
        return [toLayer(layer), prefix];
      })
    : LAYERS.map((layer) => [layer, text]);
  return { ...earlier, ...Object.fromEntries(entries) };
}

function parseShades(text: string): FormatOptions['shades'] {
  if (text === 'all' || text === 'main') return text === 'all';
  const shades = parseList(text);
  if (!text.includes('=')) return shades;
  return Object.fromEntries(
    shades.map((item) => item.split('=')).map(([shade, label = '']) => [shade, label]),
  );
}

function parseContexts(
  text: string,
  earlier: FormatOptions['contexts'],
): FormatOptions['contexts'] {
  const entries = parseList(text).map((item) => item.split(/=(.*)/s, 2));
  if (entries.some(([, context]) => context === undefined))
    throw new InvalidArgumentError('Write each as modifier=context.');
  return { ...earlier, ...Object.fromEntries(entries) };
}

/** The flags that set format options, each under the name of its option. */
const createFlags = (): { [Name in keyof FormatOptions]: Option } => ({
  prefixes: new Option(
    '--prefix <prefix>',
    'what names start with: one for all layers, or as raw=palette,semantic=color',
  ).argParser(parsePrefixes),
  layers: new Option('--layers <layers>', `the layers to write: ${LAYERS.join(', ')}`).argParser(
    (text, earlier?: Layer[]) => parseList(text, earlier).map(toLayer),
  ),
  references: new Option('--resolved', 'write colours in place of references')
    .preset('false')
    .argParser(() => false),
  mode: new Option('--mode <mode>', 'write this mode alone'),
  selector: new Option('--selector <selector>', 'where variables are declared (default: ":root")'),
  darkMode: new Option('--dark-mode <strategy>', 'how a page picks its mode').choices(DARK_MODES),
  contexts: new Option(
    '--context <modifier=context>',
    'hold a modifier of a DTCG resolver to one context',
  ).argParser(parseContexts),
  minify: new Option('--minify', 'leave out comments and white space'),
  variables: new Option('--variables <names>', 'the Sass maps to read (default: colors)').argParser(
    parseList,
  ),
  sassFiles: new Option(
    '--sass-files <files>',
    'more Sass files to read after the input',
  ).argParser(parseList),
  shades: new Option(
    '--shades <shades>',
    'the Tailwind shades to read: all, main, 100,500 or 100=Light,500=',
  ).argParser(parseShades),
  themePath: new Option(
    '--theme-path <path>',
    'the part of a Tailwind theme to read (default: colors)',
  ),
  tailwindDefaults: new Option('--skip-tailwind-defaults', "leave out Tailwind's own colours")
    .preset('false')
    .argParser(() => false),
  blacklist: new Option('--blacklist <globs>', 'the colours to keep out of WordPress').argParser(
    parseList,
  ),
});

/** Adds the format flags to a command. Returns a function that gives the options that were set. */
export function addFormatFlags(command: Command): () => FormatOptions {
  const flags = Object.entries<Option>(createFlags());
  for (const [, flag] of flags) command.addOption(flag.helpGroup('Format options:'));
  return () =>
    Object.fromEntries(
      flags
        .map(([name, flag]) => [name, command.getOptionValue(flag.attributeName())])
        .filter(([, value]) => value !== undefined),
    );
}
