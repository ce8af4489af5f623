import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { createMarkdownRenderer, type SiteConfig } from 'vitepress';
import { captionOf, type ChartName } from './captions';
import { toSample, type Sample } from './to-sample';

/** Each drawing's sample, as highlighted HTML. */
export declare const data: Record<ChartName, { html: string; datasets: Sample['datasets'] }>;

export default {
  watch: ['./drawings/*.ts'],
  async load(paths: string[]): Promise<Partial<typeof data>> {
    const { srcDir, markdown } = Reflect.get(globalThis, 'VITEPRESS_CONFIG') as SiteConfig;
    const { highlight } = (await createMarkdownRenderer(srcDir, markdown)).options;
    const samples: Partial<typeof data> = {};
    for (const path of paths) {
      const name = basename(path, '.ts') as ChartName;
      const { source } = captionOf(name);
      const credit = source ? `Data: ${source}.` : 'Made-up data.';
      const { script, datasets } = await toSample(readFileSync(path, 'utf8'), credit);
      const html = highlight?.(script, 'js', '') ?? '';
      samples[name] = { html: html.replace(' tabindex="0"', ''), datasets };
    }
    return samples;
  },
};
