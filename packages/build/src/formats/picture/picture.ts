import type { ChartColours, Pixels } from '@huewright/picture';
import type { TokenSet } from '@huewright/tokens';
import { problem } from '../../problem';

const MOST_PIXELS = 50e6;

/** A file as pixels. */
export interface Drawing {
  pixels: Pixels;
  /** Pixels for each of the file's own. An SVG is drawn larger, so that thin lines keep their colour. */
  scale: number;
  /** Why some of what a browser would show is missing from the pixels. */
  missing?: string;
  /** It has other colours for a dark page than for a light one. */
  followsScheme?: boolean;
  /** What shows it in a browser, with nothing to fetch or run. */
  image: { type: string; bytes: Uint8Array };
}

/** What was found in a picture. Its palettes are in the order of the set's, and places are in its own size. */
export interface Picture extends ChartColours, Pick<Drawing, 'missing' | 'followsScheme'> {
  width: number;
  height: number;
  /** A `data:` URL. */
  url: string;
}

/** @internal The picture that a set was read from, if it was. */
export const pictureOf = (set: TokenSet): Picture | undefined =>
  set.extensions?.picture as Picture | undefined;

/** Call it with the size in a file's header, before any room is made for pixels. */
export function checkPictureSize(width: number, height: number): void {
  if (width * height <= MOST_PIXELS) return;
  const message = `This picture is ${Math.round(width)} by ${Math.round(height)} pixels, which is over the limit of 50 megapixels. Save it smaller.`;
  throw problem('limit-exceeded', message);
}

export const damaged = (kind: string, reason: string, cause?: unknown): Error =>
  problem('invalid-picture', `This ${kind} cannot be read: ${reason}. Save it again.`, { cause });
