import { dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { DiagnosticError, locateLine, type Source } from '@huewright/diagnostics';
import type { Exception, Importer, Value } from 'sass';
import type { ReadContext } from '../../plugins/plugin';
import { messageOf } from '../../problem';
import type { Compiler } from './compiler';
import { createImporter } from './importer';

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
