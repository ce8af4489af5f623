import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Source } from '@huewright/diagnostics';
import type { Importer, Syntax } from 'sass';
import { packageFolders } from '../../files/project-module';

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
export function createImporter(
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
