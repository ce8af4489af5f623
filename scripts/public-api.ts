import { createProgram } from '@huewright/cli';
import { toCss } from '@huewright/css';
import { createTokenSet } from '@huewright/tokens';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const SNAPSHOT = join(ROOT, 'test/public-api.txt');

export const readSnapshot = (): string[] =>
  readFileSync(SNAPSHOT, 'utf8').split('\n').filter(Boolean);

interface Entry {
  specifier: string;
  /** For an entry that is code. */
  source?: string;
}

function entriesOf(folder: string): Entry[] {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return Object.keys(exports).map((subpath) => {
    const source = join(folder, 'src', `${subpath === '.' ? 'index' : subpath}.ts`);
    const isCode = JSON.stringify(exports[subpath]).includes('.js"') && existsSync(source);
    return { specifier: name + subpath.slice(1), source: isCode ? source : undefined };
  });
}

const isOurs = ({ declarations }: ts.Symbol): boolean =>
  declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules')) ?? false;

/** A line for each member and argument, so that adding one leaves the other lines as they are. */
function* partsOf(checker: ts.TypeChecker, name: string, type: ts.Type): Generator<string> {
  for (const member of type.getProperties().filter(isOurs)) yield `${name}.${member.name}`;
  for (const signature of type.getCallSignatures())
    for (const [i, parameter] of signature.parameters.entries()) {
      const argument = checker.getNonNullableType(checker.getTypeOfSymbol(parameter));
      yield `${name} argument ${i + 1}`;
      // Named types are listed where they are exported.
      if (argument.symbol?.name === '__type' && !argument.aliasSymbol)
        for (const option of argument.getProperties())
          yield `${name} argument ${i + 1}.${option.name}`;
    }
}

function* libraryLines(): Generator<string> {
  const packages = readdirSync(join(ROOT, 'packages')).map((name) => join(ROOT, 'packages', name));
  const entries = [ROOT, ...packages].flatMap(entriesOf);
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const program = ts.createProgram(
    entries.flatMap(({ source }) => source ?? []),
    options,
  );
  const checker = program.getTypeChecker();

  for (const { specifier, source } of entries) {
    yield specifier;
    const module = source && checker.getSymbolAtLocation(program.getSourceFile(source)!);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = `${specifier} ${exported.name}`;
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      yield name;
      yield* partsOf(
        checker,
        name,
        isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol),
      );
    }
  }
}

async function commandLines(): Promise<string[]> {
  const program = await createProgram();
  return [program, ...program.commands].flatMap((command) => {
    const name = command === program ? 'command' : `command ${command.name()}`;
    const flags = command.options.flatMap(({ short, long }) => [short, long].filter(Boolean));
    return [name, ...flags.map((flag) => `${name} ${flag}`)];
  });
}

/** Everything that a user's program can depend on, sorted, one thing a line. */
export async function listPublicApi(): Promise<string[]> {
  const variables = toCss(createTokenSet())
    .match(/--[\w-]+(?=:)/g)!
    .map((name) => `variable ${name}`);
  return [...new Set([...libraryLines(), ...(await commandLines()), ...variables])].sort();
}
