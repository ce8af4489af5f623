import type { UnpluginBuildContext, UnpluginMessage, UnpluginOptions } from 'unplugin';
import { assertKnownOptions, type Options } from './options';
import { report } from './report';
import { buildModule, type Specifier } from './virtual-modules';

/** What differs between bundlers. */
export interface Host {
  /** The id under which the bundler knows each module. */
  ids: Record<Specifier, string>;
  root(): string;
  /** Returns true where it has taken over the watching of these files. */
  watch?(id: string, files: string[], context: UnpluginBuildContext): boolean;
  onLoad?(id: string, code: string): void;
  onError?(error: UnpluginMessage): void;
}

/** The hooks that serve the two virtual modules, in the form that unplugin takes. */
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
      return code;
    },
  };
}
