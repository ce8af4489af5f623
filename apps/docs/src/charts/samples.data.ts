import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { format } from 'prettier';
import { createMarkdownRenderer, type SiteConfig } from 'vitepress';

/** Each drawing's code as highlighted HTML, with `$count` where it reads `choice.count`. */
export declare const data: Record<string, string>;

const DRAW = /^import type { Choice }.*\n\nexport function draw[^{]+{\n([^]+)}\n$/m;

/** The body of `draw` as a script of its own, narrow enough to stand beside its chart. */
function toSample(source: string): Promise<string> {
  const script = source
    .replace(DRAW, "\nconst root = document.getElementById('chart')!;\n$1")
    .replaceAll('../../data/', './')
    .replaceAll('choice.', '$');
  return format(script, {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 72,
    objectWrap: 'collapse',
  });
}

export default {
  watch: ['./drawings/*.ts'],
  async load(paths: string[]): Promise<typeof data> {
    const { srcDir, markdown } = Reflect.get(globalThis, 'VITEPRESS_CONFIG') as SiteConfig;
    const { highlight } = (await createMarkdownRenderer(srcDir, markdown)).options;
    const samples: typeof data = {};
    for (const path of paths)
      samples[basename(path, '.ts')] = highlight!(
        await toSample(readFileSync(path, 'utf8')),
        'ts',
        '',
      );
    return samples;
  },
};
