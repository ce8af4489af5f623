import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Addresses in the manual that people may have kept, and the page that covers each topic. */
export const MOVED_PAGES: Record<string, string> = {
  packages: 'getting-started',
  'palettes-api': 'palettes',
  'more-palettes': 'palettes',
  'd3-and-plot': 'scales',
  legends: 'scales',
  'chart-tools': 'chart-libraries',
  'css-and-tailwind': 'css',
  'reading-css': 'css',
  'audit-and-generate': 'fix-and-generate',
  cli: 'build',
  bundlers: 'build',
  limits: 'build',
  formats: 'token-files',
  palettejson: 'token-files',
  dtcg: 'token-files',
  'token-dialects': 'token-files',
  'toml-palettes': 'token-files',
  'theme-language': 'themes',
  'theme-functions': 'themes',
  'theme-commands': 'themes',
  hooks: 'plugins',
  'from-abcnews-palette': 'migrating',
  'from-style-dictionary': 'migrating',
  'from-sassy': 'migrating',
  'from-palette-webpack-plugin': 'migrating',
  contributing: 'architecture',
};

/** The script keeps the place in the page. The refresh serves a browser that runs none. */
const redirectTo = (address: string): string => `<!doctype html>
<html lang="en-GB">
  <meta charset="utf-8" />
  <title>This page has moved</title>
  <link rel="canonical" href="${address}" />
  <script>location.replace('${address}' + location.hash);</script>
  <meta http-equiv="refresh" content="0; url=${address}" />
  <a href="${address}">This page has moved.</a>
</html>
`;

/** A static host cannot redirect, so a small page stands at each old address. */
export function writeRedirects(outDir: string): void {
  for (const [old, page] of Object.entries(MOVED_PAGES))
    writeFileSync(join(outDir, 'manual', `${old}.html`), redirectTo(`./${page}.html`));
}
