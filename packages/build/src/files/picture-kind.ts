import { problem } from '../problem';

/** How each kind of picture or document starts. */
const SIGNATURES = Object.entries({
  PNG: /^\x89PNG\r\n/,
  JPEG: /^\xff\xd8\xff/,
  PDF: /^%PDF-/,
  PostScript: /^(?:%!PS|\xc5\xd0\xd3\xc6)/,
  GIF: /^GIF8[79]a/,
  WebP: /^RIFF.{4}WEBP/s,
  AVIF: /^.{4}ftypavi[fs]/s,
  HEIC: /^.{4}ftyp(?:he[iv][cmsx]|m[is]f1)/s,
  TIFF: /^(?:II[*+]\0|MM\0[*+])/,
  BMP: /^BM.{4}\0{4}/s,
  'JPEG XL': /^(?:\xff\n|\0{3}\fJXL )/,
  Photoshop: /^8BPS\0/,
  'Windows metafile': /^(?:\xd7\xcd\xc6\x9a|.{40} EMF\0)/s,
});

/** What a file is by its first bytes, such as `PNG` or `PDF`. Nothing for text, and so for an SVG. */
export function pictureKind(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 48));
  return SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
}

/** An archive may hold anything, so its name has to say what it is. */
function archiveKind([first, second]: Uint8Array, file: string): string | undefined {
  if (first === 0x1f && second === 0x8b && /\.svgz?$/i.test(file)) return 'compressed SVG';
  return /\.(?:xlsx?|pptx?|docx?|od[stp])$/i.test(file) ? 'office document' : undefined;
}

/** Throws for a picture or a document that is about to be read as text, and says what to do. */
export function refusePicture(bytes: Uint8Array, file: string): void {
  const kind = pictureKind(bytes) ?? archiveKind(bytes, file);
  if (!kind) return;
  const ending = { PNG: '.png', JPEG: '.jpg' }[kind];
  const message = ending
    ? `This is a ${kind} picture. Give it as a file whose name ends in ${ending}.`
    : `This is in the ${kind} format, which cannot be read. Save the chart as PNG or plain SVG, or take a screenshot of it.`;
  throw problem('unsupported-picture', message, { file });
}
