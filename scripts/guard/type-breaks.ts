import { join } from 'node:path';
import ts from 'typescript';
import { createPartsComparer } from './compare-types';
import { declaredText, followAlias } from './declared-text';
import { ROOT } from './paths';

/** An entry's declaration file in the last release, and now. */
export interface EntryPair {
  name: string;
  released: string;
  now: string;
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
};

// Two copies of a unique symbol never match, so each is compared by its name.
const UNIQUE_SYMBOL = /declare const (\w+): unique symbol/g;

// Parsing these is most of the work, so every comparison shares them.
const foreignFiles = new Map<string, ts.SourceFile | undefined>();

/** Foreign packages are looked up from one place, so that both sides get the same copy of each. */
function createHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => ts.sys.readFile(path)?.replace(UNIQUE_SYMBOL, `declare const $1: '$1'`);
  const parse = host.getSourceFile;
  host.getSourceFile = (path, version) => {
    if (!path.includes('/node_modules/')) return parse(path, version);
    if (!foreignFiles.has(path)) foreignFiles.set(path, parse(path, version));
    return foreignFiles.get(path);
  };
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const isForeign = !/^(\.|@huewright\/)/.test(text) && !importer.includes('/node_modules/');
      const from = isForeign ? join(ROOT, 'test/index.ts') : importer;
      return ts.resolveModuleName(text, from, OPTIONS, host);
    });
  return host;
}

/** Why a program written against the released declarations would no longer compile, or run wrongly. */
export function findTypeBreaks(entries: EntryPair[]): string[] {
  const files = entries.flatMap(({ released, now }) => [released, now]);
  const program = ts.createProgram(files, OPTIONS, createHost());
  const checker = program.getTypeChecker();
  const compareParts = createPartsComparer(checker);

  function exportsOf(path: string): Map<string, ts.Symbol> {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module)
      throw new Error(`${path} is missing or exports nothing. Build the packages first.`);
    return new Map(
      checker.getExportsOfModule(module).map((one) => [one.name, followAlias(checker, one)]),
    );
  }

  /** A value must do all that the released one did. */
  function compareValues(path: string, releasedValue: ts.Symbol, value: ts.Symbol): string[] {
    if (!(value.flags & ts.SymbolFlags.Value)) return [`${path} is no longer a value`];
    const released = checker.getTypeOfSymbol(releasedValue);
    const now = checker.getTypeOfSymbol(value);
    const parts = compareParts({ path, released, now, hasPlainArguments: true });
    if (parts.length > 0 || checker.isTypeAssignableTo(now, released)) return parts;
    return [`${path} cannot stand in for the released one`];
  }

  /** A type must still hold every value that it held. */
  function compareTypes(path: string, releasedType: ts.Symbol, type: ts.Symbol): string[] {
    if (!(type.flags & ts.SymbolFlags.Type)) return [`${path} is no longer a type`];
    const released = checker.getDeclaredTypeOfSymbol(releasedType);
    const now = checker.getDeclaredTypeOfSymbol(type);
    // Type parameters match only inside a signature, so a generic type is tried where it is used.
    const isGeneric = releasedType.declarations?.some(
      (node) => (node as ts.InterfaceDeclaration).typeParameters,
    );
    if (isGeneric) {
      const lost = released.getProperties().filter(({ name }) => !now.getProperty(name));
      return lost.map(({ name }) => `${path}.${name} is gone`);
    }
    if (checker.isTypeAssignableTo(released, now))
      return compareParts({ path, released, now, hasPlainArguments: true });
    return [`${path} no longer holds all that it did`];
  }

  return entries.flatMap(({ name, released, now }) => {
    const present = exportsOf(now);
    return [...exportsOf(released)].flatMap(([exported, symbol]) => {
      const [path, successor] = [`${name}: ${exported}`, present.get(exported)];
      if (!successor) return [`${path} is gone`];
      // The compiler cannot match two copies of a conditional type, even where they are the same.
      if (declaredText(checker, symbol) === declaredText(checker, successor)) return [];
      return [
        ...(symbol.flags & ts.SymbolFlags.Value ? compareValues(path, symbol, successor) : []),
        ...(symbol.flags & ts.SymbolFlags.Type ? compareTypes(path, symbol, successor) : []),
      ];
    });
  });
}
