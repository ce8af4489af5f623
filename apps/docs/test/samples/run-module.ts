import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** Turns each `expression; // => value` into an assertion. */
function withAssertions(code) {
  const statements = [];
  const visit = (node) => {
    if (ts.isExpressionStatement(node)) statements.push(node);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true));

  const asserted = statements.reduceRight((text, statement) => {
    const claim = /^ *\/\/ => (.+)/.exec(text.slice(statement.end));
    if (!claim) return text;
    const assertion = `assertClaim(${statement.expression.getText()}, ${claim[1]});`;
    return (
      text.slice(0, statement.getStart()) + assertion + text.slice(statement.end + claim[0].length)
    );
  }, code);
  return `${asserted}\nimport { deepStrictEqual as assertClaim } from 'node:assert';\n`;
}

/** Runs a sample beside `path`, and returns what went wrong, if anything. */
export function runModule(path, code) {
  const script = withAssertions(code);
  if (script.includes('// =>')) return 'A "// => value" must follow an expression and its ";".';
  const scriptPath = `${path}.mts`;
  writeFileSync(scriptPath, script);
  const { status, stderr } = spawnSync(process.execPath, ['--import', TSX, scriptPath], {
    cwd: dirname(path),
    encoding: 'utf8',
    timeout: 90_000,
  });
  if (status !== 0) return `The sample failed:\n${stderr}`;
}
