import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readExamples, runExamples } from './samples/examples';
import { readPage, ROOT } from './samples/project';

const SOURCES = readdirSync(join(ROOT, 'packages')).flatMap((name) =>
  readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => `packages/${name}/src/${path}`),
);

// An example with no import explains a private function to the reader of its file.
const EXAMPLES = SOURCES.flatMap((file) => readExamples(file, readPage(file))).filter(({ code }) =>
  /\bimport\b|\brequire\(/.test(code),
);

test('the examples in the doc comments import from huewright', () => {
  expect(EXAMPLES.length).toBeGreaterThan(50);
  expect(EXAMPLES.filter(({ code }) => code.includes('@huewright/'))).toEqual([]);
});

test('the examples in the doc comments do what they say', { timeout: 300_000 }, () => {
  expect(runExamples(EXAMPLES).join('\n\n')).toBe('');
});

test('an example that is wrong is reported with its place', () => {
  const source = `/**
 * @example
 * 1 + 1; // => 3
 * @example
 * \`\`\`ts browser
 * document.title = 1;
 * \`\`\`
 */`;
  expect(runExamples(readExamples('a.ts', source))).toEqual([
    expect.stringMatching(/^a.ts:4: Type 'number'/),
    expect.stringMatching(/^a.ts:2: [^]*2 !== 3/),
  ]);
});
