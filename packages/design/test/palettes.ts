// Published palettes, as known inputs: Okabe and Ito; Paul Tol's muted; Observable 10, Tableau 10 and
// d3's Category 10; viridis by
// Smith and van der Walt; and Cynthia Brewer's Blues, RdBu and RdYlGn.
const list = (text) => text.split(' ').map((hex) => `#${hex}`);

export const OKABE_ITO = list('000000 e69f00 56b4e9 009e73 f0e442 0072b2 d55e00 cc79a7');
export const TOL_MUTED = list('cc6677 332288 ddcc77 117733 88ccee 882255 44aa99 999933');
export const OBSERVABLE = list('4269d0 efb118 ff725c 6cc5b0 3ca951 ff8ab7 a463f2 97bbf5');
export const TABLEAU = list(
  '4e79a7 f28e2c e15759 76b7b2 59a14f edc949 af7aa1 ff9da7 9c755f bab0ab',
);
export const CATEGORY = list('1f77b4 ff7f0e 2ca02c d62728 9467bd 8c564b');
export const VIRIDIS = list(
  '440154 482475 414487 35608d 2a788e 21918c 22a884 44bf70 7ad151 bddf26 fde725',
);
export const BLUES = list(
  'f7fbff e3eef9 cfe1f2 b5d4e9 93c3df 6daed5 4b97c9 2f7ebc 1864aa 0a4a90 08306b',
);
export const RED_BLUE = list(
  '67001f b2182b d6604d f4a582 fddbc7 f7f7f7 d1e5f0 92c5de 4393c3 2166ac 053061',
);
export const RED_GREEN = list(
  'a50026 d73027 f46d43 fdae61 fee08b ffffbf d9ef8b a6d96a 66bd63 1a9850 006837',
);
