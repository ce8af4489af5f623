import { LIMITS, limitExceeded } from '@huewright/diagnostics';

export { decode } from '#packages/build/src/files/decode';

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fileBytes) throw new Error(limitExceeded('fileBytes', 'It').message);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Error('It could not be read. If it is a folder, give a file from it.');
  }
}
