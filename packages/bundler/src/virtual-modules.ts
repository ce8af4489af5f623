import { resolve } from 'node:path';
import { compile, loadConfig, writeFiles, type Config } from '@huewright/build';
import { DiagnosticError, isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import type { UnpluginBuildContext, UnpluginMessage, UnpluginOptions } from 'unplugin';
import { assertKnownOptions, type Options } from './options';
import { report } from './report';
import { toDeclarations, toScript } from './script';

export const SCRIPT = 'virtual:huewright';
export const STYLESHEET = 'virtual:huewright.css';

/** The stylesheet as a string, under either of the names that Vite has for that. */
export const INLINE = 'virtual:huewright.css?inline';
export const RAW = 'virtual:huewright.css?raw';

const SPECIFIERS = [SCRIPT, STYLESHEET, INLINE, RAW] as const;

export type Specifier = (typeof SPECIFIERS)[number];

export interface VirtualModule {
  /** Empty of tokens where there is an error. */
  code: string;
  diagnostics: Diagnostic[];
  /** What to watch, including files that would matter if they came to exist. */
  files: string[];
}

export const isSpecifier = (id: string): id is Specifier =>
  SPECIFIERS.some((specifier) => specifier === id);

async function configure(
  { input, config: file, options, plugins = [] }: Options,
  cwd: string,
  watch: (path: string) => void,
): Promise<Config> {
  const config = file === false ? {} : await loadConfig({ cwd, file, watch });
  const count = config.inputs?.length ?? 0;
  if (input === undefined && count > 1) {
    const message = `The config has ${count} inputs. Choose one with the plugin's "input" option.`;
    throw new DiagnosticError([{ severity: 'error', code: 'invalid-option', message }]);
  }
  return {
    ...config,
    ...(input === undefined ? { cwd: config.cwd ?? cwd } : { cwd, inputs: [input] }),
    options: { ...config.options, ...options },
    plugins: [...(config.plugins ?? []), ...plugins],
  };
}

/** Builds one of the modules afresh. Problems come back as diagnostics. */
export async function buildModule(
  specifier: Specifier,
  options: Options,
  root: string,
): Promise<VirtualModule> {
  const cwd = resolve(root, options.cwd ?? '');
  const isScript = specifier === SCRIPT;
  const module: VirtualModule = { code: isScript ? toScript() : '\n', diagnostics: [], files: [] };
  try {
    const config = await configure(options, cwd, (path) => module.files.push(path));
    const result = await compile({ ...config, outputs: [isScript ? 'json' : 'css'] });
    module.files.push(...result.files);
    module.diagnostics = result.diagnostics;
    const text = result.outputs[0]?.contents;
    if (text === undefined) return module;
    if (!isScript) return { ...module, code: text };

    const tokens = JSON.parse(text);
    module.code = toScript(tokens);
    if (options.dts !== undefined) {
      const file = { path: resolve(cwd, options.dts), contents: toDeclarations(tokens) };
      writeFiles([file], { inputs: module.files });
    }
  } catch (error) {
    if (!isDiagnosticError(error)) throw error;
    module.diagnostics = module.diagnostics.concat(error.diagnostics);
  }
  return module;
}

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
