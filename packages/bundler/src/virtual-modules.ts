import { resolve } from 'node:path';
import { compile, loadConfig, writeFiles, type Config } from '@huewright/build';
import { DiagnosticError, isDiagnosticError, type Diagnostic } from '@huewright/diagnostics';
import type { Options } from './options';
import { toDeclarations, toScript } from './script';

export const SCRIPT = 'virtual:huewright';
export const STYLESHEET = 'virtual:huewright.css';

/** The stylesheet as a string, under either of the names that Vite has for that. */
export const INLINE = 'virtual:huewright.css?inline';
export const RAW = 'virtual:huewright.css?raw';

const SPECIFIERS = [SCRIPT, STYLESHEET, INLINE, RAW] as const;

export type Specifier = (typeof SPECIFIERS)[number];

interface VirtualModule {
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
