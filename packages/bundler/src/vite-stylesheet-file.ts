// Vite, Tailwind and Sass follow an `@import` with readers of their own, which ask no plugin and
// know only aliases and files. So for Vite the stylesheet is also kept as a file.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { writeFiles } from '@huewright/build';
import type { Diagnostic } from '@huewright/diagnostics';
import type { Options } from './options';
import { buildModule, STYLESHEET } from './virtual-modules';

/** Ends a file that has problems, so that they are reported only where it is really imported. */
const MARK = '--huewright-problems';
export const MARKED = new RegExp(`${MARK}:\\s*1;?`, 'g');

export interface StylesheetFile {
  path: string;
  /** Those of the last refresh. */
  diagnostics: Diagnostic[];
  files: string[];
  refresh(): Promise<void>;
}

export function createStylesheetFile(options: Options, root: string): StylesheetFile {
  // Builds with other options may run side by side in one project.
  const hash = createHash('sha256')
    .update(inspect(options, { depth: 4 }))
    .digest('hex')
    .slice(0, 8);
  const file: StylesheetFile = {
    path: join(root, 'node_modules', '.huewright', `${hash}.css`),
    diagnostics: [],
    files: [],
    async refresh() {
      const { code, diagnostics, files } = await buildModule(STYLESHEET, options, root);
      Object.assign(file, { diagnostics, files });
      const contents = diagnostics.length > 0 ? `${code}:root { ${MARK}: 1; }\n` : code;
      writeFiles([{ path: file.path, contents }]);
    },
  };
  return file;
}
