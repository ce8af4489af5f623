export interface Cursor {
  u16(): number;
  u32(): number;
  float(): number;
  letters(count: number): string;
  name(): string;
  /** The next `length` bytes, to be read apart from the rest. */
  part(length: number): Cursor;
  isAtEnd(): boolean;
}

/** Reads big-endian values in turn. `onShort` is called when the bytes run out, and must throw. */
export function createCursor(bytes: Uint8Array, onShort: () => never): Cursor {
  let offset = 0;
  function take(length: number): Uint8Array {
    if (offset + length > bytes.length) onShort();
    return bytes.subarray(offset, (offset += length));
  }
  function view(length: number): DataView {
    const { buffer, byteOffset } = take(length);
    return new DataView(buffer, byteOffset, length);
  }
  const u16 = (): number => view(2).getUint16(0);
  return {
    u16,
    u32: () => view(4).getUint32(0),
    float: () => view(4).getFloat32(0),
    letters: (count) => String.fromCharCode(...take(count)),
    name: () => new TextDecoder('utf-16be').decode(take(2 * u16())).replace(/\0+$/, ''),
    part: (length) => createCursor(take(length), onShort),
    isAtEnd: () => offset === bytes.length,
  };
}
