import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { ROOT } from './project';

const TSCONFIG = fileURLToPath(new URL('tsconfig.json', import.meta.url));

const CANNOT_FIND_MODULE = 2307;

const { options } = ts.getParsedCommandLineOfConfigFile(TSCONFIG, {}, ts.sys);
const host = ts.createCompilerHost(options);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
const parse = host.getSourceFile;

const SCRATCH = realpathSync(tmpdir()).replaceAll('\\', '/');
const isSample = (path) => path.startsWith(SCRATCH) && !path.startsWith(ROOT);

// Every page shares the libraries: finding and parsing them is most of the work.
const libraries = new Map();
host.getSourceFile = (path, ...rest) => {
  if (isSample(path)) return parse(path, ...rest);
  if (!libraries.has(path)) libraries.set(path, parse(path, ...rest));
  return libraries.get(path);
};

const found = ts.createModuleResolutionCache(ROOT, (path) => path, options);
host.resolveModuleNameLiterals = (names, from, _project, _options, file) =>
  names.map((name) => {
    const cache = isSample(from) ? undefined : found;
    const mode = ts.getModeForUsageLocation(file, name, options);
    return ts.resolveModuleName(name.text, from, options, host, cache, undefined, mode);
  });

/** A JavaScript sample sets up another tool, which need not be installed here. */
const isForeignImport = ({ code, file, start, length }) =>
  code === CANNOT_FIND_MODULE &&
  file.fileName.endsWith('js') &&
  !/^.(@?huewright|\.)/.test(file.text.slice(start, start + length));

/** The type errors of the files, each with its file and its line from 1. */
export function typeCheck(paths) {
  if (paths.length === 0) return [];
  const program = ts.createProgram(paths, options, host);
  return paths.flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter((diagnostic) => !isForeignImport(diagnostic))
      .map(({ start, messageText }) => ({
        path,
        line: file.getLineAndCharacterOfPosition(start).line + 1,
        message: ts.flattenDiagnosticMessageText(messageText, '\n'),
      }));
  });
}
