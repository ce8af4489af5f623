import type { MendOptions } from '@huewright/picture';
import { readsBytesOf } from '../../plugins/declared';
import type { Plugin } from '../../plugins/plugin';
import type { MendedFile } from './svg/mend';

const IS_SVG = /\.svg$/i;

export const picturePlugin: Plugin = {
  name: 'picture',
  reads: [{ name: 'pictures of charts', extensions: ['.png', '.jpg', '.jpeg', '.svg'] }],
  async read(source, context) {
    if (!IS_SVG.test(source.path)) return undefined;
    const { readPicture } = await import('./read');
    return readPicture(source, context);
  },
  async readBytes(source, context) {
    // An SVG is text, which a user's own reader is asked about first.
    if (IS_SVG.test(source.path)) return undefined;
    const { readPicture } = await import('./read');
    return readPicture(source, context);
  },
};

/** @internal */
export const isPictureFile = (input: unknown): input is string =>
  typeof input === 'string' && readsBytesOf(picturePlugin, input);

/** @internal The bytes of an SVG with its series mended. Nothing where it has none. It writes no file. */
export async function mendSvgFile(
  path: string,
  options: MendOptions,
): Promise<MendedFile | undefined> {
  return (await import('./svg/mend')).mendSvgFile(path, options);
}
