import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DiagnosticError, locateLine, type Source } from '@huewright/diagnostics';
import type { Exception, Importer, Syntax, Value } from 'sass';
import { packageFolders, requireInProject } from '../../files/project-module';
import type { ReadContext } from '../../plugins/plugin';
import { messageOf, problem, systemCode } from '../../problem';

import type * as Sass from 'sass';

export type Compiler = typeof Sass;

/** The project's Sass, else the one installed beside us. */
export async function loadCompiler(file: string, cwd: string): Promise<Compiler> {
  try {
    return (requireInProject('sass', file, cwd) as Compiler | undefined) ?? (await import('sass'));
  } catch (cause) {
    if (!systemCode(cause)?.endsWith('MODULE_NOT_FOUND')) throw cause;
    const message = 'Reading Sass needs its compiler: npm install --save-dev sass';
    throw problem('missing-peer', message, { file, cause });
  }
}

const EXTENSION = /\.(scss|sass|css)$/i;

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** The files that Sass would take a path for: with an extension, as a partial, or as a folder. */
function candidatesFor(path: string, fromImport: boolean): string[] {
  const withPartial = (file: string): string[] => [file, join(dirname(file), `_${basename(file)}`)];
  if (EXTENSION.test(path)) return withPartial(path);
  const extensions = [...(fromImport ? ['import.scss', 'import.sass'] : []), 'scss', 'sass', 'css'];
  return [path, join(path, 'index')].flatMap((stem) =>
    extensions.flatMap((extension) => withPartial(`${stem}.${extension}`)),
  );
}

function syntaxOf(path: string): Syntax {
  const extension = EXTENSION.exec(path)![1]!.toLowerCase();
  return extension === 'sass' ? 'indented' : (extension as Syntax);
}

/** Sass's own loader would skip our decoding and limits, and tell nothing of a failed run's files. */
function createImporter(
  entry: string,
  load: (path: string) => Source,
  onMissing: (path: string) => void,
): Importer<'sync'> {
  return {
    canonicalize(url, { fromImport }) {
      const isRelative = url.startsWith('file:');
      // webpack marks a package with `~`.
      const paths = isRelative
        ? [fileURLToPath(url)]
        : packageFolders(entry).map((folder) => join(folder, url.replace(/^~/, '')));
      const candidates = paths.flatMap((path) => candidatesFor(path, fromImport));
      const found = candidates.find(isFile);
      if (!found && isRelative) candidates.forEach((path) => onMissing(path));
      return found ? pathToFileURL(found) : null;
    },
    load(url) {
      const { path, text } = load(fileURLToPath(url));
      return { contents: text, syntax: syntaxOf(path) };
    },
  };
}

export interface Evaluated {
  /** The public variables, by name without `$`. */
  variables: Map<string, Value>;
  sources: Source[];
}

const TOGETHER = 'huewright:together';

const quoteUrl = ({ path }: Source): string => `"${pathToFileURL(path).href}"`;

/** Only `@import` lets a file see the variables of another that it does not name. */
const importTogether = (files: Source[]): Importer<'sync'> => ({
  canonicalize: (url) => (url === TOGETHER ? new URL(url) : null),
  load: () => ({ contents: `@import ${files.map(quoteUrl).join(', ')};`, syntax: 'scss' }),
});

function toDiagnosticError(error: unknown, sources: Source[]): DiagnosticError {
  const { sassMessage = messageOf(error), span } = error as Partial<Exception>;
  const file = span?.url?.protocol === 'file:' ? fileURLToPath(span.url.href) : undefined;
  const source = sources.find(({ path }) => path === file);
  const place = source
    ? locateLine(source, span!.start.line + 1, span!.start.column + 1)
    : { file };
  const message = `Sass stopped: ${sassMessage.replace(/\s*\n\s*/g, ' ')}`;
  return new DiagnosticError([{ severity: 'error', code: 'invalid-sass', message, ...place }], {
    cause: error,
  });
}

/** Runs files in order, and gives the variables that stand at the end. */
export function evaluate(sass: Compiler, files: Source[], context: ReadContext): Evaluated {
  const entry = files[0]!;
  const variables = new Map<string, Value>();
  const sources: Source[] = [];
  const missing: string[] = [];
  let unreadable: unknown;

  function load(path: string): Source {
    try {
      sources.push(context.load(path, entry.path));
      return sources.at(-1)!;
    } catch (error) {
      // Sass would keep only the message.
      throw (unreadable = error);
    }
  }

  function collect([map]: Value[]): Value {
    for (const [name, value] of map!.assertMap().contents)
      variables.set(name.assertString().text, value);
    return sass.sassNull;
  }

  const url = files.length === 1 ? quoteUrl(entry) : `"${TOGETHER}"`;
  try {
    const { loadedUrls } = sass.compileString(
      `@use "sass:meta"; @use ${url} as input; $_: huewright-collect(meta.module-variables("input"));`,
      {
        importers: [
          importTogether(files),
          createImporter(entry.path, load, (path) => missing.push(path)),
          ...(sass.NodePackageImporter ? [new sass.NodePackageImporter(dirname(entry.path))] : []),
        ],
        functions: { 'huewright-collect($variables)': collect },
        // The project's own Sass build reports its deprecations.
        logger: sass.Logger.silent,
      },
    );
    for (const { protocol, href } of loadedUrls)
      if (protocol === 'file:') context.watch(fileURLToPath(href));
  } catch (error) {
    missing.forEach((path) => context.watch(path));
    throw unreadable ?? toDiagnosticError(error, sources);
  }
  return { variables, sources };
}
