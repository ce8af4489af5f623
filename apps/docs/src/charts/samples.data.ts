import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createMarkdownRenderer, type SiteConfig } from 'vitepress';

/** Each drawing's code as highlighted HTML, with `__count__` where it reads `choice.count`. */
export declare const data: Record<string, string>;

const DRAW = /^import type { Choice }.*\n\nexport function draw[^{]+{\n([^]+)}\n$/m;

/** The body of `draw` as a script of its own. */
function toSample(source: string): string {
  return source
    .replace(DRAW, (_, body: string) => {
      const root = "const root = document.getElementById('chart')!;";
      return `\n${root}\n${body.replace(/^ {2}/gm, '')}`;
    })
    .replaceAll('../../data/', './')
    .replace(/\bchoice\.(\w+)/g, '__$1__');
}

export default {
  watch: ['./drawings/*.ts'],
  async load(paths: string[]): Promise<typeof data> {
    const { srcDir, markdown } = Reflect.get(globalThis, 'VITEPRESS_CONFIG') as SiteConfig;
    const { highlight } = (await createMarkdownRenderer(srcDir, markdown)).options;
    return Object.fromEntries(
      paths.map((path) => [
        basename(path, '.ts'),
        highlight!(toSample(readFileSync(path, 'utf8')), 'ts', ''),
      ]),
    );
  },
};
