/** A name as the start of a file's name: "Kelp & Co" gives `kelp-co`. */
export function stemOf(name: string, fallback = 'brand'): string {
  const words = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [fallback];
  return [...words.join('-')].slice(0, 60).join('');
}

/** Hands a file to the browser to save. */
export function save(name: string, contents: string | Uint8Array): void {
  const link = document.createElement('a');
  const blob = new Blob([contents as BlobPart], { type: 'application/octet-stream' });
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
