import type { UnpluginBuildContext, UnpluginMessage, UnpluginOptions } from 'unplugin';
import { assertKnownOptions, type Options } from './options';
import { report } from './report';
import { buildModule, INLINE, RAW, type Specifier } from './virtual-modules';

/** What differs between bundlers. */
export interface Host {
  /** The id under which the bundler knows each module. */
  ids: Record<Specifier, string>;
  root(): string;
  /** Whether the bundler itself makes a string of the CSS that is loaded for `?inline`. */
  inlinesCss?: true;
  /** Returns true where it has taken over the watching of these files. */
  watch?(id: string, files: string[], context: UnpluginBuildContext): boolean;
  onLoad?(id: string, code: string): void;
  onError?(error: UnpluginMessage): void;
}

/** The hooks that serve the virtual modules, in the form that unplugin takes. */
export function serveModules(options: Options, host: Host): UnpluginOptions {
  assertKnownOptions(options);
  const entries = Object.entries(host.ids) as [Specifier, string][];
  const specifiers = new Map(entries.map(([specifier, id]) => [id, specifier]));
  return {
    name: 'huewright',
    enforce: 'pre',
    resolveId: (source) => entries.find(([specifier]) => specifier === source)?.[1],
    async load(id) {
      const specifier = specifiers.get(id);
      if (!specifier) return undefined;
      const { code, diagnostics, files } = await buildModule(specifier, options, host.root());
      if (!host.watch?.(id, files, this)) for (const file of files) this.addWatchFile(file);
      report(this, diagnostics, host.onError);
      host.onLoad?.(id, code);
      const isString = specifier === RAW || (specifier === INLINE && !host.inlinesCss);
      return isString ? `export default ${JSON.stringify(code)};\n` : code;
    },
  };
}
