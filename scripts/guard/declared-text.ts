import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });

// A bundler numbers a name that two files use: `Plugin$1`.
const BUNDLER_SUFFIX = /\$\d+\b/g;

export const isOurs = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));

export const followAlias = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** A declaration and all of ours that it rests on, as text with no comments. */
export function declaredText(checker: ts.TypeChecker, start: ts.Symbol): string {
  const symbols = new Set([start]);
  function collect(node: ts.Node): void {
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = named && followAlias(checker, named);
    if (symbol && isOurs(symbol)) symbols.add(symbol);
    ts.forEachChild(node, collect);
  }
  const texts: string[] = [];
  for (const { declarations = [] } of symbols)
    for (const node of declarations) {
      texts.push(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
      collect(node);
    }
  return texts.join('\n').replace(BUNDLER_SUFFIX, '');
}
