import { readFileSync } from 'node:fs';
import { createTokenSet } from '@huewright/tokens';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import YAML from 'yaml';
import { lintTheme, starterTheme, toTheme } from '../src/index';
import schema from '../theme.schema.json';

const validate = new Ajv({ allowUnionTypes: true, allowMatchingProperties: true }).compile(schema);
const example = readFileSync(new URL('../example/harbour.yaml', import.meta.url), 'utf8');

test.each([
  ['the example', example],
  ['the starter', starterTheme()],
  ['a written set', toTheme(createTokenSet())],
  [
    'dotted keys',
    'vars.a: red\ntheme.colors: { a: $a }\nmodes: { dark.vars: { a: blue } }\nx-anchors: 1',
  ],
])('accepts %s, as the compiler does', (_, text) => {
  validate(YAML.parse(text));
  expect(validate.errors).toBeNull();
  expect(lintTheme(text, { strict: true }).ok).toBe(true);
});

test.each([
  'pallete: {}',
  'config: { imports: [a.yaml] }',
  'charts: { a: { type: diverge, colours: [red] } }',
  'pairs: [{ foreground: red, background: blue }]',
  'theme: { tokenColors: { scope: a } }',
])('refuses %s, as the compiler does', (text) => {
  expect(validate(YAML.parse(text))).toBe(false);
  expect(lintTheme(`${text}\nvars.a: red`, { strict: true }).ok).toBe(false);
});

test('every expression that it offers for completion works', () => {
  const vars = {
    name: 'teal',
    a: 'red',
    b: 'blue',
    foreground: 'gray',
    background: 'white',
    all: schema.definitions.colour.examples,
  };
  expect(lintTheme(JSON.stringify({ vars })).ok).toBe(true);
});
