// What names say about colours. Every name is read in lower case, with hyphens between its words.
// A missed pair costs less than a false alarm, so a name that could mean two things is left out.

const anyOf = (words: string): string => `(?:${words.replaceAll(' ', '|')})`;
const hasWord = (words: string): RegExp => new RegExp(`(?:^|-)${anyOf(words)}(?:-|$)`);

const TEXT = anyOf('text-color fg-color foreground-color text fg foreground content');
const STATE = anyOf('default rest hover hovered active pressed focus selected');
const FILLS = ['bg', 'background', 'bg-color', 'background-color'];

export interface PairConvention {
  text: RegExp;
  /** What it stands on, with `$1` for a part of the text's name. The first that exists is taken. */
  on: string[];
  /** The name may also be that of a colour's own darker shade, for text on the page. */
  mayBeShade?: boolean;
}

const row = (text: string, on: string[], mayBeShade?: boolean): PairConvention => ({
  text: new RegExp(`^${text}$`),
  on,
  mayBeShade,
});
const filled = (before: string, after = ''): string[] => FILLS.map((fill) => before + fill + after);
/** A colour with variants is a group, and one of these is the colour itself. */
const itself = (name: string): string[] =>
  ['', '-default', '-base', '-main'].map((end) => name + end);

/** The first row that fits a name, and finds its background, decides. */
export const PAIRS: PairConvention[] = [
  // text-on-brand
  row(`(|.+?-)${TEXT}-on-(.+)`, ['$1$2', '$1color-$2', ...filled('$1', '-$2'), ...filled('$1$2-')]),
  // text-color-status-on-danger, as PatternFly has it
  row('(|.+-)text-color-(.+)-on-(.+)', ['$1color-$2-$3']),
  // on-brand, but not bg-on-dark or link-on-hover
  row(`(?!(?:.+-)?(?:${TEXT}|bg|background|link)-)(|.+-)on-(?!${STATE}$)(.+)`, [
    ...itself('$1$2'),
    ...filled('$1$2-'),
    '$1fill-$2',
  ]),
  // brand-foreground, and brand.contrastText as Material UI has it
  row('(.+)-(?:foreground|content|contrast-text)', ['$1', ...filled('$1-'), ...itself('$1')]),
  // button-text and button-color-hover, beside a background
  row(`(.+?)-${TEXT}(|-${STATE})`, filled('$1-', '$2')),
  row(`(.+)-color(|-${STATE})`, filled('$1-', '$2'), true),
  // brand-text and brand-color, beside the colour alone
  row(`(.+?)-(?:${TEXT}|color)`, itself('$1'), true),
];

/** WCAG asks no contrast of these. */
export const DISABLED = hasWord('disabled inactive');

/** Parts whose `color` is no text, and so needs less than 4.5:1. */
export const NOT_TEXT = hasWord(
  'border outline stroke ring shadow divider separator hr icon caret scrollbar thumb track ' +
    'progress spinner loader skeleton indicator switch toggle slider range checkbox radio',
);

/** A colour that has a role of its own is not what `x-text` or `x-color` stands on. */
export const HAS_ROLE = hasWord('text fg foreground bg background link font heading');

/** Words for how much a text stands out, which a fill may have too. */
export const TEXT_RANK = hasWord('secondary tertiary muted subtle');

/** The body's text, the likeliest first. The last two are those of Radix and Shoelace. */
export const BODY_TEXT = (
  'body-color body-text text-body foreground text text-color fg text-primary text-default ' +
  'text-normal text-color-default text-color-regular fg-default fg-color-default foreground-default base-content ' +
  'text-base on-background text-1 gray-12 sl-color-neutral-900'
).split(' ');

/** The page, likewise. A bare `surface` or `canvas` is as often a card's or a drawing's. */
export const PAGE = (
  'body-bg body-background bg-body page-bg page-background bg-page background background-color ' +
  'bg bg-color bg-primary background-primary bg-default bg-color-default background-default ' +
  'canvas-default surface-default background-color-default background-color-primary-default ' +
  'bg-base background-base base-100 page surface-1 ds-surface sl-color-neutral-0'
).split(' ');

/** Words that may stand before those names in any set. */
export const GROUPS = 'color colors colour colours theme semantic sys global palette hw'.split(' ');

/** However many names start with one of these, it is no prefix of the whole set. */
export const COMPONENT = hasWord(
  'button btn card chip badge tag alert input tooltip modal nav header footer sidebar code on',
);

/** What a numbered run of chart colours is called, by type. */
export const RUNS = {
  diverging: hasWord('diverging divergent'),
  sequential: hasWord('sequential'),
  categorical: new RegExp(
    `(?:^|-)${anyOf('charts? series categorical category qualitative viz vis dataviz datavis visuali[sz]ations? graph plot')}` +
      `(?:-${anyOf('colou?rs? palette fill cat light dark')})?$`,
  ),
};

/** A name with one of these is for that page alone. */
export const FOR_DARK = hasWord('dark');
export const FOR_LIGHT = hasWord('light');

/** A run with one of these goes with a chart's colours, and is not drawn as them. */
export const BESIDE_RUNS = hasWord('label text on bg background border hover disabled');
