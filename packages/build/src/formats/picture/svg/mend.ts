import { mendSvg, type MendedSvg, type MendOptions } from '@huewright/picture';
import { decode } from '../../../files/decode';
import { loadBytes } from '../../../files/load-source';
import { drawSvg } from './draw';
import { openVerbatim } from './verbatim';

export interface MendedFile extends Omit<MendedSvg, 'svg'> {
  bytes: Uint8Array;
}

export async function mendSvgFile(
  path: string,
  options: MendOptions,
): Promise<MendedFile | undefined> {
  const { text, toBytes } = openVerbatim(loadBytes(path));
  // Its warnings were given when it was first read.
  const quiet = (): void => {};
  const mended = await mendSvg(
    text,
    async (svg) =>
      (await drawSvg(decode(toBytes(svg), path, quiet), options.background, quiet)).pixels,
    options,
  );
  if (!mended) return undefined;
  const { svg, ...rest } = mended;
  return { ...rest, bytes: toBytes(svg) };
}
