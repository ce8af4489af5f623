import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'rolldown';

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
export const collectLicences = (fileName: string): Plugin => ({
  name: 'collect-licences',
  generateBundle() {
    const paths = [...this.getModuleIds()].map((id) => id.replaceAll('\\', '/'));
    const folders = new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
    const source = [...folders].map(noticeOf).sort().join('\n---\n\n');
    this.emitFile({ type: 'asset', fileName, source });
  },
});
