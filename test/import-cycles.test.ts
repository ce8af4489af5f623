import { PACKAGES, ROOT } from '#support/workspace';
import { describeCycle, followReferences } from '@huewright/diagnostics';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

// Imports of types count, and so do those that are loaded late.
const RELATIVE_IMPORT = /(?:from |import\()'(\.[^']*)'/g;

const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, path]) =>
    [`${path}.ts`, `${path}/index.ts`].map((name) => join(dirname(file), name)).filter(existsSync),
  );

function findCycles(files, targetsOf) {
  const [cycles, settled] = [[], new Set()];
  const follow = followReferences({
    targetsOf,
    isSettled: (file) => settled.has(file),
    settle: (file) => settled.add(file),
    onCycle: (trail, from) =>
      cycles.push(describeCycle(trail, from, (file) => relative(ROOT, file))),
  });
  files.forEach((file) => follow(file));
  return cycles;
}

const FILES = [
  ...PACKAGES.flatMap((folder) => [join(folder, 'src'), join(folder, 'scripts')]),
  join(ROOT, 'scripts'),
]
  .filter(existsSync)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => file.endsWith('.ts'));

test('no file imports itself by way of others', () => {
  expect(findCycles(FILES, importsOf)).toEqual([]);
});

test('a circle would be found', () => {
  const [entry] = FILES.filter((file) => file.endsWith('build/src/index.ts'));
  const [imported] = importsOf(entry);
  expect(
    findCycles([entry], (file) => (file === imported ? [entry] : importsOf(file))),
  ).toHaveLength(1);
});

test("no format imports the build's commands or its run, and their helpers import no format", () => {
  const inBuild = (file) => relative(join(ROOT, 'packages/build/src'), file).replaceAll('\\', '/');
  const isWrongWay = (from, to) =>
    (from.startsWith('formats/') && /^(api|run)\//.test(to)) ||
    (from.startsWith('formats/shared/') && /^formats\/(?!shared\/)/.test(to));
  const imports = FILES.flatMap((file) =>
    importsOf(file).map((to) => [inBuild(file), inBuild(to)]),
  );
  expect(imports.filter(([from, to]) => isWrongWay(from, to))).toEqual([]);
});
