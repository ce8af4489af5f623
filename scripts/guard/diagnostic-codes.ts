import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { PACKAGES } from './paths';

const CODE = /^[a-z][a-z0-9-]*$/;

/** A theme's problems are reported by methods named after the severity. */
const REPORTERS = ['error', 'warning', 'info'];

function nodesOf(path: string): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true));
  return nodes;
}

const sourceFiles = (folder: string): string[] =>
  readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, 'src', name));

const nameOf = (node: ts.Node): string | undefined =>
  ts.isIdentifier(node) ? node.text : (node as ts.NamedDeclaration).name?.getText();

/** The texts that an expression can give: both arms of `a ? 'x' : 'y'`. */
function textsOf(node: ts.Node): string[] {
  if (ts.isStringLiteral(node)) return [node.text];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(textsOf);
  return ts.isBinaryExpression(node) ? [node.left, node.right].flatMap(textsOf) : [];
}

/** Each function that takes a `code`, with the place of that argument: `problem 0`. */
function findCodeArguments(nodes: ts.Node[]): Set<string> {
  const parameters = nodes.filter(ts.isParameter).filter((node) => nameOf(node) === 'code');
  const declared = parameters.flatMap((parameter) => {
    const owner = parameter.parent;
    const name = nameOf(owner) ?? nameOf(owner.parent);
    return name ? `${name} ${owner.parameters.indexOf(parameter)}` : [];
  });
  return new Set([...declared, ...REPORTERS.map((name) => `${name} 0`)]);
}

/** Every text that the sources give to a property, variable or argument called `code`. */
export function listDiagnosticCodes(): string[] {
  const nodes = PACKAGES.flatMap(sourceFiles).flatMap(nodesOf);
  const codeArguments = findCodeArguments(nodes);
  const expressions = nodes.flatMap((node): ts.Node[] => {
    if (ts.isCallExpression(node))
      return node.arguments.filter((_, i) => codeArguments.has(`${nameOf(node.expression)} ${i}`));
    const isNamed =
      ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node) || ts.isParameter(node);
    return isNamed && nameOf(node) === 'code' && node.initializer ? [node.initializer] : [];
  });
  return expressions.flatMap(textsOf).filter((text) => CODE.test(text));
}
