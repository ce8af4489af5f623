import { mendSvg, type MendedSvg, type MendOptions } from '@huewright/picture';
import { decode } from '../../../files/decode';
import { loadBytes } from '../../../files/load-source';
import { drawSvg } from './draw';

export interface MendedFile extends Omit<MendedSvg, 'svg'> {
  bytes: Uint8Array;
}

/** Text that turns back into the very same bytes. Colours are ASCII, so Latin-1 serves for all but UTF-16. */
function openVerbatim(bytes: Buffer): { text: string; toBytes(text: string): Buffer } {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'latin1';
  const inOrder = (given: Buffer): Buffer =>
    mark === 'feff' ? Buffer.from(given).swap16() : given;
  return {
    text: inOrder(bytes).toString(encoding),
    toBytes: (text) => inOrder(Buffer.from(text, encoding)),
  };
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
