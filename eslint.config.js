import js from '@eslint/js';
import { defineConfig, globalIgnores, includeIgnoreFile } from 'eslint/config';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

// A package may import only from the tiers above its own.
const TIERS = [
  ['tokens', 'diagnostics', 'hooks'],
  ['colour'],
  ['theme', 'design', 'css', 'palettejson'],
  ['picture'],
  ['build'],
  ['cli', 'bundler'],
];
const NARROWER = { d3: ['tokens'], charts: ['tokens', 'd3'] };
const NODE_PACKAGES = ['build', 'cli', 'bundler'];

const allowedImports = {
  ...Object.fromEntries(
    TIERS.flatMap((tier, i) => tier.map((name) => [name, TIERS.slice(0, i).flat()])),
  ),
  ...NARROWER,
};

function importDirection([name, allowed]) {
  const banned = [
    {
      regex: `^@huewright.(?!(${allowed.join('|') || '$'})\\b)`,
      message: `Imports point one way: ${name} may use ${allowed.join(', ') || 'no other package'}.`,
    },
    { regex: '^[.][.].*\\bsrc\\b', message: 'Import another package by its name.' },
    ...(NODE_PACKAGES.includes(name)
      ? []
      : [{ regex: '^node:', message: `${name} runs in browsers.` }]),
  ];
  return {
    files: [`packages/${name}/src/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: banned }],
      'no-restricted-syntax': [
        'error',
        ...banned.map(({ regex, message }) => ({
          selector: `ImportExpression[source.value=/${regex}/]`,
          message,
        })),
      ],
    },
  };
}

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  // The site may be building beside the linter, with its pages as scripts in `.temp`.
  globalIgnores(['test/fixtures', 'apps/docs/.vitepress/{.temp,cache}']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: { URL: 'readonly' } } },
  {
    files: ['**/*.ts'],
    ignores: ['**/test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(allowedImports).map(importDirection),
);
