import { scratch } from '#support/scratch';
import { expectMainUsesToWork } from '#support/user-project';
import { PACKAGES, pnpm, readManifest, ROOT, run, tool } from '#support/workspace';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'huewright-tarballs-'));
const manifests = [ROOT, ...PACKAGES].map(readManifest);
const tarballOf = ({ name, version }) =>
  join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);

// Scripts are off, since `prepare` would rebuild dist/ under the other tests.
beforeAll(
  () =>
    pnpm(
      ROOT,
      '--config.ignore-scripts=true',
      '--filter=huewright',
      '--filter=./packages/*',
      'pack',
      '--pack-destination',
      folder,
    ),
  600_000,
);
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(manifests)('$name', (manifest) => {
  test('passes publint', async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(manifest))).buffer;
    expect((await publint({ pack: { tarball }, level: 'warning' })).messages).toEqual([]);
  });

  test('passes are-the-types-wrong', async () => {
    expect(await run(folder, tool('attw'), tarballOf(manifest), '--no-definitely-typed')).toContain(
      'No problems found',
    );
  });

  test('ships its README and the licence', async () => {
    expect((await run(folder, 'tar', '-tzf', tarballOf(manifest))).split('\n')).toEqual(
      expect.arrayContaining(['package/README.md', 'package/LICENSE']),
    );
  });
});

test('the packed packages work in an empty project', { timeout: 900_000 }, async () => {
  const project = scratch({ 'package.json': '{}' });
  await run(project, 'npm', 'install', '--prefer-offline', ...manifests.slice(1).map(tarballOf));
  await expectMainUsesToWork(project, '@huewright');
});
