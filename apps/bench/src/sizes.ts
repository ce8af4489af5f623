import { buildSync } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { listFigures, spell, type Row } from './table';

/** Gzipped bytes that a bundle may take when it imports only this function. */
export const SIZE_LIMITS = {
  getDefaultCategoricalPalette: 900,
  getSequentialContinuousPaletteInterpolator: 2000,
};

/** The same for a function that only `@huewright/d3` has. */
export const SCALE_SIZE_LIMITS = { createContinuousScale: 17_500 };

export function bundleSize(name: string, from: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from '${from}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    // Without this, the workspace's paths would lead esbuild to the sources and not to what ships.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents).length;
}

export const sizeRows = (): Row[] =>
  Object.entries({ ...SIZE_LIMITS, ...SCALE_SIZE_LIMITS }).map(([name, limit]) => {
    const ours = bundleSize(name, name in SIZE_LIMITS ? '@huewright/tokens' : '@huewright/d3');
    return {
      work: `Bundle with only \`${name}\``,
      figures: listFigures({ '@abcnews/palette': bundleSize(name, '@abcnews/palette') }, 'B'),
      result: `${spell(ours)} B`,
      target: `≤ ${spell(limit)} B`,
      met: ours <= limit,
    };
  });
