import { createRequire } from 'node:module';
import { join } from 'node:path';
import { systemCode } from '../problem';

/** Where a module is installed for a file, or else for the working folder. */
export function resolveInProject(name: string, file: string, cwd: string): string | undefined {
  for (const from of [file, join(cwd, 'package.json')]) {
    try {
      return createRequire(from).resolve(name);
    } catch (error) {
      if (!/^(MODULE_NOT_FOUND|ERR_PACKAGE_PATH_NOT_EXPORTED)$/.test(systemCode(error) ?? ''))
        throw error;
    }
  }
  return undefined;
}

/** The project's own copy of a tool, which is the one that its files are written for. */
export function requireInProject(name: string, file: string, cwd: string): unknown {
  const path = resolveInProject(name, file, cwd);
  return path && createRequire(file)(path);
}

/** The `node_modules` folders that serve a file, nearest first. */
export const packageFolders = (file: string): string[] =>
  createRequire(file).resolve.paths('package') ?? [];
