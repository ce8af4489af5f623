export const FONT_SIZE = 12;

// In ems, for DejaVu Sans, one of the widest of the usual fonts. The first match counts.
const listWidths = (): [glyphs: RegExp, width: number][] => [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [/[ijl']/, 0.29],
  [/[\s,.:;I]/, 0.34],
  [/[-()/[\\\]ftr!]/, 0.42],
  [/[cszkvxyгзсэвту]/, 0.58],
  [/[MWm%@—…æÆœМжшщФЫфю]/, 1],
  [/[ЖШЩЮŒ]/, 1.1],
  [/[w#+<=>^~−≥≤&мыъφψω]/, 0.84],
  [/[ABEFJKLPSTVXYZ]/, 0.68],
  [/\p{Lu}/u, 0.8],
  [/[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Thai}\p{Nd}\p{Sc} -~–°]/u, 0.64],
  [/[سشصض]/, 1.2],
  [/\p{sc=Arabic}/u, 0.64],
  [/[\p{Emoji_Presentation}\p{Extended_Pictographic}\p{sc=Tamil}\p{sc=Malayalam}‰]/u, 1.35],
];

// Marked pure, so that a bundle with no legend drops these patterns.
const WIDTHS = /* @__PURE__ */ listWidths();

function glyphWidth(glyph: string): number {
  const [unaccented = glyph] = glyph.normalize('NFD');
  return (WIDTHS.find(([glyphs]) => glyphs.test(unaccented))?.[1] ?? 1) * FONT_SIZE;
}

/** A generous estimate in pixels, since a string has no browser to measure it. */
export const textWidth = (text: string): number =>
  [...text].reduce((width, glyph) => width + glyphWidth(glyph), 0);
