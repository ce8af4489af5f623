import type { Pixels } from '@huewright/picture';

/** Enough for a sharp picture on the page. Measuring uses every pixel. */
const MOST_SHOWN = 1.5e6;

export const toImageData = ({ data, width, height }: Pixels): ImageData =>
  new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );

/** Any picture at the size of `pixels`, or smaller where that is more than the page can show. */
export function toShownSize(source: CanvasImageSource, { width, height }: Pixels): Pixels {
  const scale = Math.min(1, Math.sqrt(MOST_SHOWN / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(source, 0, 0, canvas.width, canvas.height);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return { data, width: canvas.width, height: canvas.height };
}

export function shrink(pixels: Pixels): Pixels {
  const canvas = new OffscreenCanvas(pixels.width, pixels.height);
  canvas.getContext('2d')!.putImageData(toImageData(pixels), 0, 0);
  return toShownSize(canvas, pixels);
}
