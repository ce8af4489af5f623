import { createRequire } from 'node:module';
import type { Jiti, ModuleCache } from 'jiti';
import { loadSource } from './load-source';
import { messageOf, problem } from '../problem';

const isOwnCode = (file: string): boolean => !/[\\/]node_modules[\\/]/.test(file);

/** Node never forgets a module that it imported, so jiti evaluates them, without `import()`. */
function evaluate(jiti: Jiti, text: string, filename: string, cache: ModuleCache): unknown {
  const options = { filename, cache, forceTranspile: true };
  try {
    return jiti.evalModule(text, options);
  } catch (error) {
    const awaitsAtTopLevel = error instanceof SyntaxError && /\bawait\b/.test(text);
    if (!awaitsAtTopLevel) throw error;
    return jiti.evalModule(text, { ...options, async: true });
  }
}

/**
 * Evaluates a JavaScript or TypeScript file afresh, and gives its default export. `watch` is told
 * of it and of the local files that it imports. Throws a `DiagnosticError`.
 */
export async function importModule(
  path: string,
  watch: (path: string) => void = () => {},
): Promise<unknown> {
  watch(path);
  const { path: file, text } = loadSource(path, () => {});
  const { createJiti } = await import('jiti');
  const jiti = createJiti(file, { moduleCache: false });
  const evaluated: ModuleCache = {};
  const required = createRequire(file).cache;
  const requiredBefore = new Set(Object.keys(required));
  try {
    let pending;
    try {
      pending = evaluate(jiti, text, file, evaluated);
    } finally {
      for (const id of Object.keys(required).filter(isOwnCode)) {
        if (requiredBefore.has(id)) continue;
        watch(id);
        delete required[id];
      }
    }
    const exported = (await pending) as { default?: unknown } | undefined;
    return exported?.default ?? exported;
  } catch (cause) {
    const { path: brokenJson } = cause as { path?: unknown };
    if (cause instanceof SyntaxError && typeof brokenJson === 'string') watch(brokenJson);
    const reason = messageOf(cause).split('\nRequire stack')[0]!.replace(/\s+/g, ' ').trim();
    throw problem('module-failed', `This module could not be run: ${reason}`, { file, cause });
  } finally {
    Object.keys(evaluated)
      .filter(isOwnCode)
      .forEach((id) => watch(id));
  }
}
