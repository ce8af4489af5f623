import type * as Sass from 'sass';
import { problem, systemCode } from '../../problem';
import { requireInProject } from '../../project-module';

export type Compiler = typeof Sass;

const COMPILERS = ['sass', 'sass-embedded'];

/** The project's Sass, else the one installed beside us. */
export async function loadCompiler(file: string, cwd: string): Promise<Compiler> {
  for (const name of COMPILERS) {
    const compiler = requireInProject(name, file, cwd);
    if (compiler) return compiler as Compiler;
  }
  for (const name of COMPILERS) {
    try {
      return await import(/* @vite-ignore */ name);
    } catch (error) {
      if (!systemCode(error)?.endsWith('MODULE_NOT_FOUND')) throw error;
    }
  }
  throw problem('missing-peer', 'Reading Sass needs its compiler: npm install --save-dev sass', {
    file,
  });
}
