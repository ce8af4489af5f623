// Stands in for the build's PNG reader, which needs Node. PNG loses nothing, so the browser's own
// decoder gives the same pixels, and is quicker.
import { checkPictureSize, damaged } from '#packages/build/src/formats/picture/picture';
import type { Pixels } from '@huewright/picture';

export function checkPngSize(bytes: Buffer): void {
  if (bytes.length >= 24) checkPictureSize(bytes.readUInt32BE(16), bytes.readUInt32BE(20));
}

export async function decodePng(bytes: Buffer): Promise<Pixels> {
  checkPngSize(bytes);
  // A browser may show the rows that it has, and leave the rest blank.
  if (bytes.lastIndexOf('IEND') < 0) throw damaged('PNG', 'it is cut short');
  const bitmap = await createImageBitmap(new Blob([bytes as BlobPart])).catch((error) => {
    throw damaged('PNG', 'it is damaged', error);
  });
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This picture is too large for this browser. Save it smaller.');
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { data: context.getImageData(0, 0, width, height).data, width, height };
}
