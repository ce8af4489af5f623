import { scratch } from '#support/scratch';
import { expectMainUsesToWork } from '#support/user-project';
import { copyCheckout, PACKAGES, readManifest, ROOT, run } from '#support/workspace';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';

test.each(['dependencies', 'peerDependencies'])(
  'the all-in-one package has the %s of the packages that it bundles',
  (kind) => {
    const outside = PACKAGES.flatMap((folder) =>
      Object.entries(readManifest(folder)[kind] ?? {}),
    ).filter(([name]) => !name.startsWith('@huewright/'));
    expect(readManifest(ROOT)[kind]).toEqual(Object.fromEntries(outside));
  },
);

test('npm installs it from a git URL into an empty project', { timeout: 1_200_000 }, async () => {
  const [repository, project] = [scratch(), scratch({ 'package.json': '{}' })];
  await copyCheckout(repository);
  await run(project, 'npm', 'install', '--prefer-offline', `git+${pathToFileURL(repository)}`);
  await expectMainUsesToWork(project, 'huewright');
});
