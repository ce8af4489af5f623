import type { Report } from '@huewright/diagnostics';
import { indexTokens, MODE_NAMES, valueIn } from '@huewright/tokens';
import type { ChartPalette, Token, TokenSet } from '@huewright/tokens';
import { defined } from './defined';
import { slugify } from './names';

/** A palette that stands for one mode of another: `sea-dark` is `sea` in `dark`. */
interface Variant {
  slug: string;
  mode: string;
  palette: ChartPalette;
  tokens: Token[];
}

function toVariant(palette: ChartPalette, tokens: Token[]): Variant | undefined {
  const named = palette.tags?.filter((tag) => palette.name?.endsWith(` (${tag})`)) ?? [];
  const mode = [...named, ...MODE_NAMES].find((each) => palette.slug.endsWith(`-${slugify(each)}`));
  if (mode === undefined) return undefined;
  return { slug: palette.slug.slice(0, -slugify(mode).length - 1), mode, palette, tokens };
}

/** Why these cannot be one palette in every mode, if they cannot. */
function obstacle(variants: Variant[], modes: string[]): string | undefined {
  const lacking = modes.find((mode) => !variants.some((variant) => variant.mode === mode));
  if (lacking !== undefined) return `it has no "${lacking}" palette`;
  if (variants.length > modes.length) return 'one of its modes stands twice';
  const differIn = (read: (variant: Variant) => unknown): boolean =>
    new Set(variants.map(read)).size > 1;
  if (differIn(({ tokens }) => tokens.length)) return 'its modes differ in length';
  if (differIn(({ palette }) => palette.type)) return 'its modes differ in type';
  const namesOf = ({ tokens }: Variant): unknown[] => tokens.map(({ path }) => path.at(-1));
  if (differIn((one) => namesOf(one).join()) && !differIn((one) => namesOf(one).sort().join()))
    return 'its modes list the same names in different orders';
  return undefined;
}

/** Colours are matched by their place, and take their names from the first mode. */
function join(first: Variant, variants: Variant[]): { palette: ChartPalette; tokens: Token[] } {
  const { slug, mode } = first;
  const tokens = first.tokens.map((token, i): Token => {
    const path = [slug, ...token.path.slice(1)];
    const values = variants.map((one) => [one.mode, valueIn(one.tokens[i] ?? token, one.mode)]);
    return { ...token, id: path.join('.'), path, values: Object.fromEntries(values) };
  });
  const tags = first.palette.tags?.filter((tag) => tag !== mode);
  const palette = defined<ChartPalette>({
    ...first.palette,
    slug,
    name: first.palette.name?.replace(` (${mode})`, ''),
    tags: tags?.length ? tags : undefined,
    tokens: tokens.map(({ id }) => id),
    background: undefined,
    extensions: undefined,
  });
  return { palette, tokens };
}

/** Makes one palette in two modes of `sea-light` and `sea-dark`. Any other is the same in each. */
export function asModes(set: TokenSet, report?: Report): TokenSet {
  const warn = (message: string): void =>
    report?.({ severity: 'warning', code: 'not-a-mode', message });
  const tokenById = indexTokens(set);
  const variants = set.palettes.flatMap((one) => toVariant(one, one.tokens.map(tokenById)) ?? []);
  const found = new Set(variants.map(({ mode }) => mode));
  if (found.size < 2) {
    warn('No two palettes here differ in a mode alone, as "sea-light" and "sea-dark" do.');
    return set;
  }

  const modes = [...new Set([...(found.has('light') ? ['light'] : []), ...found])];
  const backgrounds: Record<string, string> = {};
  const joined = new Map<ChartPalette, ReturnType<typeof join> | undefined>();
  for (const slug of new Set(variants.map((variant) => variant.slug))) {
    const group = modes.flatMap((mode) =>
      variants.filter((one) => one.slug === slug && one.mode === mode),
    );
    const isTaken = set.palettes.some((palette) => palette.slug === slug);
    const reason = isTaken ? 'another palette has that slug' : obstacle(group, modes);
    if (reason !== undefined) {
      warn(`"${slug}" is not joined into modes, since ${reason}.`);
      continue;
    }
    for (const [i, variant] of group.entries()) {
      joined.set(variant.palette, i === 0 ? join(variant, group) : undefined);
      if (variant.palette.background) backgrounds[variant.mode] ??= variant.palette.background;
    }
  }

  const parts = set.palettes.flatMap((palette) =>
    joined.has(palette)
      ? (joined.get(palette) ?? [])
      : { palette, tokens: palette.tokens.map(tokenById) },
  );
  if (joined.size === 0) return set;
  return {
    ...set,
    modes,
    tokens: parts.flatMap(({ tokens }) => tokens),
    palettes: parts.map(({ palette }) => palette),
    ...(Object.keys(backgrounds).length > 0 && { backgrounds }),
  };
}
