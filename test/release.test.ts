import { scratch, writeFiles } from '#support/scratch';
import { copyCheckout, PACKAGES, readManifest, ROOT, run, tool } from '#support/workspace';
import { readFileSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';

test('a changeset for one package gives every published package the same new version', async () => {
  const copy = scratch();
  await copyCheckout(copy);
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
  writeFiles(copy, { '.changeset/trial.md': `---\n'@huewright/d3': minor\n---\n\nA trial.\n` });
  await run(copy, tool('changeset'), 'version');

  const versions = [ROOT, ...PACKAGES].map(
    (folder) => readManifest(join(copy, relative(ROOT, folder))).version,
  );
  expect(new Set(versions).size).toBe(1);
  expect(versions[0]).not.toBe(readManifest(ROOT).version);
  expect(readFileSync(join(copy, 'packages/d3/CHANGELOG.md'), 'utf8')).toContain('A trial.');
});

test('the lockfile names no registry', () => {
  expect(readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball: /);
});
