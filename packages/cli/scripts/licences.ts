import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { EsbuildPlugin } from './bundle';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file
    ? readFileSync(join(folder, file), 'utf8')
    : `https://spdx.org/licenses/${license}`;
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** Writes the licence of each package that the bundle holds, as those licences require. */
export const collectLicences = (path: string): EsbuildPlugin => ({
  name: 'collect-licences',
  setup(build) {
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, [...folders].map(noticeOf).sort().join('\n---\n\n'));
    });
  },
});
