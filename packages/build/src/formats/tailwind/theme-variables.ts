import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import {
  DiagnosticError,
  limitExceeded,
  LIMITS,
  locateLine,
  type Location,
  type Source,
} from '@huewright/diagnostics';
import { CssSyntaxError, parse, type AtRule, type Node, type Root } from 'postcss';
import type { ReadContext } from '../../plugins/plugin';
import { packageFolders, resolveInProject } from '../../files/project-module';
import { warnOfMissingDefaults } from './defaults';

export interface ThemeVariable {
  value: string;
  /** From `@theme default`, which yields to every other kind. */
  isDefault: boolean;
  locate(): Location;
}

interface ThemeVariables {
  /** By name, without `--`. */
  variables: Map<string, ThemeVariable>;
  /** The JavaScript configs that `@config` names. */
  configs: Source[];
  /** Whether anything marks the stylesheet as Tailwind's. */
  isTailwind: boolean;
}

const placeOf = (source: Source, { source: { start } = {} as never }: Node): Location =>
  locateLine(source, start!.line, start!.column);

function parseCss(source: Source): Root {
  try {
    return parse(source.text, { map: false });
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    const place = locateLine(source, error.line ?? 1, error.column);
    const message = `This is not valid CSS: ${error.reason}.`;
    throw new DiagnosticError([{ severity: 'error', code: 'invalid-css', message, ...place }]);
  }
}

const unescape = (name: string): string =>
  name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex, character) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character,
  );

/** A package's stylesheet is under the `style` condition, which Node's resolver cannot be asked for. */
function findPackageStyle(name: string, from: string): string | undefined {
  const manifest = packageFolders(from)
    .map((folder) => join(folder, name, 'package.json'))
    .find(existsSync);
  if (!manifest) return undefined;
  const { exports, style } = JSON.parse(readFileSync(manifest, 'utf8'));
  const file = exports?.['.']?.style ?? exports?.style ?? style;
  return typeof file === 'string' ? join(dirname(manifest), file) : undefined;
}

function findImport(target: string, from: string, cwd: string): string | undefined {
  const beside = resolve(dirname(from), target);
  const local = [beside, `${beside}.css`].find(
    (path) => existsSync(path) && statSync(path).isFile(),
  );
  if (local || /^[./]/.test(target)) return local ?? beside;
  const file = target === 'tailwindcss' ? 'tailwindcss/theme.css' : target;
  const found = findPackageStyle(file, from) ?? resolveInProject(file, from, cwd);
  return found?.endsWith('.css') ? found : undefined;
}

/** The variables that the `@theme` rules of a stylesheet and its imports leave in force. */
export function collectThemeVariables(entry: Source, context: ReadContext): ThemeVariables {
  const { report, cwd, options } = context;
  const theme: ThemeVariables = { variables: new Map(), configs: [], isTailwind: false };
  const { variables } = theme;
  const visited = new Set<string>();
  let lacksDefaults = false;

  function declare(rule: AtRule, source: Source): void {
    const isDefault = /\bdefault\b/.test(rule.params);
    for (const node of rule.nodes ?? []) {
      if (node.type !== 'decl' || !node.prop.startsWith('--')) continue;
      const name = unescape(node.prop.slice(2));
      const value = node.value.trim().replace(/\s+/g, ' ');
      if (name.endsWith('*') && value === 'initial') {
        for (const key of variables.keys())
          if (`${key}-`.startsWith(name.slice(0, -1))) variables.delete(key);
        if (name === '*' || name === 'color-*') lacksDefaults = false;
      } else if (value === 'initial') variables.delete(name);
      else if (!isDefault || variables.get(name)?.isDefault !== false)
        variables.set(name, { value, isDefault, locate: () => placeOf(source, node) });
    }
  }

  function follow(rule: AtRule, source: Source, depth: number): void {
    const target = /^(?:url\(\s*)?(["'])(.+?)\1/.exec(rule.params)?.[2];
    if (!target || /^(?:[a-z]+:|\/\/)/i.test(target)) return;
    const place = (): Location => placeOf(source, rule);
    const isTailwind = /^tailwindcss(?:\/|$)/.test(target);
    theme.isTailwind ||= isTailwind || rule.name === 'config';
    if (isTailwind && (options.tailwindDefaults === false || /\/(?!theme|index)/.test(target)))
      return;
    if (depth >= LIMITS.depth)
      throw new DiagnosticError([{ ...limitExceeded('depth', 'This import'), ...place() }]);

    const path = findImport(target, source.path, cwd);
    if (path && existsSync(path)) {
      const imported = context.load(path, source.path);
      if (rule.name === 'config') theme.configs.push(imported);
      else visit(imported, depth + 1);
    } else if (isTailwind) lacksDefaults = true;
    else {
      if (path) context.watch(path);
      const severity = path ? 'error' : 'warning';
      const message = `"${target}" was not found, so its colours cannot be read. Check the path, or install it.`;
      report({ severity, code: 'import-not-found', message, ...place() });
    }
  }

  function visit(source: Source, depth: number): void {
    if (visited.has(source.path)) return;
    visited.add(source.path);
    parseCss(source).walkAtRules(/^(?:theme|import|reference|config)$/, (rule) => {
      if (rule.name !== 'theme') return follow(rule, source, depth);
      theme.isTailwind = true;
      declare(rule, source);
    });
  }

  visit(entry, 0);
  if (lacksDefaults) warnOfMissingDefaults(context);
  return theme;
}
