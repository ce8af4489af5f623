import type * as Sass from 'sass';
import { problem, systemCode } from '../../problem';
import { requireInProject } from '../../files/project-module';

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
