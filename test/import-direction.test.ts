import { ROOT } from '#support/workspace';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['tokens', `import '@huewright/colour';`, 1],
  ['css', `import '@huewright/design';`, 1],
  ['d3', `import '@huewright/colour';`, 1],
  ['build', `await import('@huewright/cli');`, 1],
  ['theme', `import 'node:fs';`, 1],
  ['colour', `import '../../build/src/index';`, 1],
  ['design', `import '@huewright/colour';`, 0],
  ['build', `await import('@huewright/theme');`, 0],
])('in %s, lint finds fault with %s %i times', async (name, code, faults) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${name}/src/trial.ts` });
  expect(messages.filter(({ ruleId }) => ruleId?.startsWith('no-restricted'))).toHaveLength(faults);
});
