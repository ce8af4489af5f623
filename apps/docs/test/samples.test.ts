import { describe, expect, test } from 'vitest';
import { pagesIn, readPage } from './samples/project';
import { runPage } from './samples/run-page';

const PAGES = ['README.md', 'apps/docs/index.md', ...pagesIn('manual')];

test.for(PAGES)('the samples of %s do what the page says', async (page) => {
  expect((await runPage(readPage(page))).join('\n\n')).toBe('');
});

describe('the sample runner', () => {
  const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
  const help = fence('sh', 'npx huewright --help');

  test('passes a page that is right', async () => {
    const page = [
      fence('ts [two.ts]', 'export const two = 2;'),
      fence('ts', "import { two } from './two';\n[two]; // => [2]"),
      fence('ts browser', "document.title = 'Chart';"),
      fence('sh', 'npm install huewright\nnpx huewright build missing.yaml # exits 1'),
      help,
      fence('text output', 'Usage:\n…\nbuild'),
    ];
    expect(await runPage(page.join('\n'))).toEqual([]);
  });

  test.for([
    ['a wrong value', fence('ts', '1 + 1; // => 3'), /2 !== 3/],
    ['a claim that is not asserted', fence('ts', 'const a = 1; // => 1'), /must follow/],
    ['a type error', fence('ts browser', '\ndocument.title = 1;'), /^line 3: Type 'number'/],
    ['a type error in a file', fence('ts [a.ts]', 'let a: 1 = 2;') + fence('ts [a.ts]', ''), /'2'/],
    [
      'a wrong import in JavaScript',
      fence('js [a.js]', "import { a } from 'huewright/d3';"),
      /no exported/,
    ],
    ['a failing command', fence('sh', 'npx huewright build missing.yaml'), /exits 1, not 0/],
    [
      'a script that throws',
      fence('js [a.mjs]', 'throw 1;') + fence('sh', 'node a.mjs'),
      /exits 1/,
    ],
    ['wrong printing', fence('ts', 'console.log(1);') + fence('text output', '2'), /lacks/],
    ['output out of order', help + fence('text output', 'Commands:\n…\nUsage:'), /lacks/],
  ])('reports %s', async ([, page, message]) => {
    expect(await runPage(page)).toEqual([expect.stringMatching(message)]);
  });
});
