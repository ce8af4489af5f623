import type { OptionDeclaration } from './option';
import type { FileKind, Plugin } from './plugin';

/** The names that a plugin's `write` answers to. */
export const formatsOf = ({ formats = [], writes = {} }: Plugin): string[] => [
  ...new Set([...formats, ...Object.keys(writes)]),
];

/**
 * Each format that these plugins write, with what it is. The first plugin to name one has it.
 * @internal
 */
export function declaredFormats(plugins: readonly Plugin[]): Map<string, string> {
  const formats = new Map<string, string>();
  for (const plugin of plugins)
    for (const format of formatsOf(plugin))
      if (!formats.has(format)) formats.set(format, plugin.writes?.[format] ?? '');
  return formats;
}

/**
 * Each option of these plugins. Where two share a name, the first declaration stands.
 * @internal
 */
export function declaredOptions(plugins: readonly Plugin[]): Map<string, OptionDeclaration> {
  const options = new Map<string, OptionDeclaration>();
  for (const plugin of plugins)
    for (const [name, option] of Object.entries(plugin.options ?? {}))
      if (!options.has(name)) options.set(name, option as OptionDeclaration);
  return options;
}

/**
 * The kinds of file that these plugins read.
 * @internal
 */
export const declaredInputs = (plugins: readonly Plugin[]): FileKind[] =>
  plugins.flatMap(({ reads = [] }) => reads);

/** Whether a plugin wants the bytes of this file, rather than its text. */
export function readsBytesOf(plugin: Plugin, path: string): boolean {
  const extensions = declaredInputs([plugin]).flatMap((kind) => kind.extensions);
  const isItsKind = extensions.some((ending) => path.toLowerCase().endsWith(ending.toLowerCase()));
  return plugin.readBytes !== undefined && isItsKind;
}

/** The message for a file that none of these plugins took. */
export function noReaderMessage(plugins: readonly Plugin[]): string {
  const kinds = declaredInputs(plugins).map(
    ({ name, extensions }) => `${name} (${extensions.join(', ')})`,
  );
  return `No reader knows this file. Give ${kinds.join(', ')}, or add a plugin that reads it.`;
}
