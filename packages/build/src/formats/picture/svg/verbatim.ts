/** Text that turns back into the very same bytes. Colours are ASCII, so Latin-1 serves for all but UTF-16. */
export function openVerbatim(bytes: Buffer): { text: string; toBytes(text: string): Buffer } {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' || mark === 'feff' ? 'utf16le' : 'latin1';
  const inOrder = (given: Buffer): Buffer =>
    mark === 'feff' ? Buffer.from(given).swap16() : given;
  return {
    text: inOrder(bytes).toString(encoding),
    toBytes: (text) => inOrder(Buffer.from(text, encoding)),
  };
}
