export { build, compile, type BuildResult } from './build';
export {
  defineConfig,
  type Config,
  type Input,
  type Output,
  type Pair,
  type PluginEntry,
} from './config';
export type { Findings } from './findings';
export { loadConfig, type LoadConfigOptions } from './load-config';
export { createLoader, loadSource } from './load-source';
export type {
  FormatOptions,
  OutputFile,
  Plugin,
  PluginContext,
  ReadContext,
  WriteContext,
} from './plugin';
export { readTokens, type ReadResult } from './read-tokens';
export type { BuiltFile } from './render';
export { watch, type ConfigSource, type Watcher, type WatchOptions } from './watch';
export { writeFiles, type WriteOptions, type WriteStatus } from './write-files';
