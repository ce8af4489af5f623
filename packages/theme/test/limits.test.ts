import { expect, test } from 'vitest';
import { proofTheme, resolveTheme } from '../src/index';
import { diagnosticsOf, open, setOf } from './support';

const lines = (length, line) => Array.from({ length }, (_, i) => line(i)).join('\n');
const nested = (depth) => `{"vars":${'{"a":'.repeat(depth - 1)}"red"${'}'.repeat(depth)}`;
const chainOfImports = (depth) =>
  Object.fromEntries(
    Array.from({ length: depth + 1 }, (_, i) => [
      `${i}.yaml`,
      i < depth ? `config.import: [${i + 1}.yaml${i ? `, ${i + 1}.yaml` : ''}]` : 'vars.a: red',
    ]),
  );
const layers = (count, value) => ({
  'main.yaml': { config: { import: ['base.yaml', ...Array(count).fill('layer.yaml')] } },
  'base.yaml': 'palette.a: red',
  'layer.yaml': `palette.a: ${value}`,
});

function expectLimit(diagnostics, name) {
  expect(diagnostics[0]).toMatchObject({
    code: 'limit-exceeded',
    line: expect.any(Number),
    message: expect.stringContaining(name),
  });
}

test('a chain of 50,000 forward references resolves, and can be explained', () => {
  const text = `vars:\n${lines(50_000, (i) => `  v${i}: $v${i + 1}`)}\n  v50000: red`;
  expect(setOf(text).tokens[0].values.light.colour).toBe('#ff0000');
  expect(resolveTheme(text, { color: 'v0' }).resolution.settings[0].trail).toHaveLength(50_001);
});

test('a long cycle is one short error', () => {
  const diagnostics = diagnosticsOf(
    `vars:\n${lines(20_000, (i) => `  v${i}: $v${(i + 1) % 20_000}`)}`,
  );
  expect(diagnostics).toMatchObject([
    { message: expect.stringContaining('vars.v99 -> (19900 more) -> vars.v0') },
  ]);
});

test('a value that is used twice at each of many levels is worked out once', () => {
  const text = `vars:\n${lines(200, (i) => `  v${i}: mix($v${i + 1}, $v${i + 1})`)}\n  v200: red`;
  expect(setOf(text).tokens[0].values.light.colour).toBe('#ff0000');
  expect(resolveTheme(text, { color: 'v0' }).resolution.settings[0].trail).toHaveLength(401);
});

test.each(['a.yaml', 'a.json5'])('%s may nest 100 deep and no deeper', (name) => {
  expect(setOf({ [name]: nested(100) }).tokens).toHaveLength(1);
  for (const depth of [101, 100_000])
    expectLimit(diagnosticsOf({ [name]: nested(depth) }), '100 levels');
});

test('calls may nest 100 deep and no deeper', () => {
  const calls = (depth) => `vars.a: ${'invert('.repeat(depth)}red${')'.repeat(depth)}`;
  expect(setOf(calls(100)).tokens).toHaveLength(1);
  expectLimit(diagnosticsOf(calls(101)), '100 levels');
});

test('imports may nest 100 deep and no deeper, even where each is named twice', () => {
  expect(setOf(chainOfImports(100)).tokens).toHaveLength(1);
  expectLimit(diagnosticsOf(chainOfImports(101)), '100 levels');
});

test('aliases cannot expand past the limit of tokens, or nest past that of depth', () => {
  const aliases = (count, width) =>
    `vars:\n  a0: &a0 [red]\n${lines(count, (i) => `  a${i + 1}: &a${i + 1} [${Array(width).fill(`*a${i}`)}]`)}`;
  expectLimit(diagnosticsOf(aliases(30, 9)), '500,000 tokens');
  expectLimit(diagnosticsOf(aliases(150, 1)), '100 levels');
});

test('more than 500,000 tokens are refused', () => {
  expectLimit(diagnosticsOf(`palette.a: [${'red,'.repeat(500_001)}]`), '500,000 tokens');
});

test('millions of values are refused before they are parsed', () => {
  for (const name of ['a.yaml', 'a.json5'])
    expectLimit(
      diagnosticsOf({ [name]: `{ vars: { a: [${'1,'.repeat(15_000_000)}] } }` }),
      '500,000 tokens',
    );
});

test('dots count as nesting, and modes have a limit', () => {
  expectLimit(diagnosticsOf(`vars.${'a.'.repeat(100)}a: red`), '100 levels');
  expectLimit(
    diagnosticsOf(`vars.a: red\nmodes:\n${lines(101, (i) => `  m${i}: {}`)}`),
    '100 modes',
  );
});

test('a value has a limit of length, and aliases cannot multiply a long one', () => {
  expectLimit(diagnosticsOf(`vars.a: ${'$a '.repeat(1_000_000)}`), '10,000 characters');
  expectLimit(
    diagnosticsOf(`x-a: &a ${'a'.repeat(9000)}\nvars.b: [${'*a,'.repeat(9000)}]`),
    '500,000 tokens',
  );
});

test('text cannot double without end', () => {
  expectLimit(
    diagnosticsOf(`vars:\n  v0: ab\n${lines(60, (i) => `  v${i + 1}: $(v${i})$(v${i})`)}`),
    '10,000 characters',
  );
});

test('thousands of ^ layers build, and proof refuses those that it could not write', () => {
  expect(setOf(layers(5000, 'mix(^, ^)')).tokens[0].values.light.colour).toBe('#ff0000');
  expectLimit(proofTheme(...open(layers(60, 'mix(^, ^)'))).diagnostics, '10,000 characters');
  expectLimit(proofTheme(...open(layers(101, 'tint(^)'))).diagnostics, '100 levels');
});
