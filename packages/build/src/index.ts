export { build, compile, type BuildResult } from './build';
export { getPalette, listPalettes, type CatalogueOptions, type FoundPalette } from './catalogue';
export { check, type CheckOptions, type CheckResult } from './check';
export type { ChartResult, CheckReport, CheckStatus, PairResult } from './check/report';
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
export { mergeSets } from './merge-sets';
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
export { validateFile } from './validate-file';
export { watch, type ConfigSource, type Watcher, type WatchOptions } from './watch';
export { writeFiles, type WriteOptions, type WriteStatus } from './write-files';
