import { toCss, toScss, toTailwind, toTailwind3 } from '@huewright/css';
import type { TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { warnOfSurprises } from './warnings';

const WRITERS = {
  css: { write: toCss, extension: 'css' },
  scss: { write: toScss, extension: 'scss' },
  tailwind: { write: toTailwind, extension: 'tailwind.css' },
  tailwind3: { write: toTailwind3, extension: 'tailwind.cjs' },
};

export async function writeStylesheet(set: TokenSet, context: WriteContext): Promise<OutputFile> {
  const { write, extension } = WRITERS[context.format as keyof typeof WRITERS];
  const fallback = context.options.srgbFallback ? (await import('./to-srgb')).toSrgb : undefined;
  const contents = write(set, { ...context.options, fallback });
  warnOfSurprises(set, contents, context);
  return { name: `${context.stem}.${extension}`, contents };
}
