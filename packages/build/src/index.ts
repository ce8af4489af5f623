export { build, compile, type BuildResult } from './api/build';
export {
  getPalette,
  listPalettes,
  type CatalogueOptions,
  type FoundPalette,
} from './api/catalogue';
export { check, gradeCharts, withRoles } from './api/check';
export { auditOptionsOf, statesPaletteTypes, type ChartOptions } from './api/check/chart-options';
export type {
  ChartResult,
  CheckOptions,
  CheckReport,
  CheckResult,
  CheckStatus,
  FailureDetails,
  PairResult,
} from './api/check/report';
export {
  defineConfig,
  type Chart,
  type Config,
  type Input,
  type Output,
  type Pair,
  type PluginEntry,
} from './config/config';
export type { Findings } from './run/findings';
export { loadConfig, type LoadConfigOptions } from './config/load-config';
export { createLoader, loadSource, loadStandardInput } from './files/load-source';
export { isPictureFile, mendSvgFile } from './formats/picture';
export { pictureOf } from './formats/picture/picture';
export { mergeSets } from './sets/merge-sets';
export { builtInPlugins } from './plugins/built-in-plugins';
export { declaredFormats, declaredInputs, declaredOptions } from './plugins/declared';
export {
  parseList,
  parseNumber,
  parseOption,
  type OptionDeclaration,
  type OptionDeclarations,
  type OptionType,
} from './plugins/option';
export type {
  BinarySource,
  FileKind,
  FormatOptions,
  OutputFile,
  Plugin,
  PluginContext,
  ReadContext,
  WriteContext,
} from './plugins/plugin';
export { readTokens, type ReadResult } from './api/read-tokens';
export type { BuiltFile } from './run/render';
export { validateFile } from './api/validate-file';
export { watch, type ConfigSource, type Watcher, type WatchOptions } from './api/watch';
export { writeFiles, type WriteOptions, type WriteStatus } from './files/write-files';
export { pageColour } from './sets/page-colour';
