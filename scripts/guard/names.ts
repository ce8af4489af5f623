import { builtInPlugins, declaredFormats, type Plugin } from '@huewright/build';
import { createProgram } from '@huewright/cli';
import { toCss, toScss, toTailwind, type DarkMode } from '@huewright/css';
import { createTokenSet } from '@huewright/tokens';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listDiagnosticCodes } from './diagnostic-codes';
import { PACKAGES, ROOT } from './paths';

type Command = Awaited<ReturnType<typeof createProgram>>;

const DARK_MODES: DarkMode[] = ['auto', 'media', 'attribute', 'class', 'light-dark'];
const MODE_SELECTOR = /\[data-[^\]]+\]|\.(?:light|dark)\b|\(prefers-color-scheme: \w+\)/g;

function subpathsOf(folder: string): string[] {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.keys(exports).map((subpath) => name + subpath.slice(1));
}

/** A line for the command, for each spelling of a flag, and for each of a flag's choices. */
function flagsOf(command: Command): string[] {
  const flags = command.options.flatMap(({ short, long, required, argChoices = [] }) => [
    ...[short, long].filter(Boolean).map((flag) => (required ? `${flag} <value>` : flag)),
    ...argChoices.map((choice) => `${long} ${choice}`),
  ]);
  const name = command.name();
  return [name, ...command.aliases(), ...flags.map((flag) => `${name} ${flag}`)];
}

function stylesheetNames(): Record<string, string[]> {
  const set = createTokenSet();
  const found = (text: string, pattern: RegExp): string[] => text.match(pattern) ?? [];
  return {
    variable: [
      ...found(toCss(set) + toTailwind(set), /--[\w-]+(?=:)/g),
      ...found(toScss(set), /^\$[\w-]+(?=:)/gm),
    ],
    selector: DARK_MODES.flatMap((darkMode) =>
      found(toCss(set, { darkMode }), MODE_SELECTOR).map((selector) => `${darkMode} ${selector}`),
    ),
  };
}

/** What a program can depend on that types do not show, sorted: `format css`, `code unknown-format`. */
export async function listNames(plugins: readonly Plugin[] = builtInPlugins): Promise<string[]> {
  const program = await createProgram();
  const byKind = {
    subpath: [ROOT, ...PACKAGES].flatMap(subpathsOf),
    format: [...declaredFormats(plugins).keys()],
    command: [program, ...program.commands].flatMap(flagsOf),
    code: listDiagnosticCodes(),
    ...stylesheetNames(),
  };
  const lines = Object.entries(byKind).flatMap(([kind, names]) =>
    names.map((name) => `${kind} ${name}`),
  );
  return [...new Set(lines)].sort();
}
