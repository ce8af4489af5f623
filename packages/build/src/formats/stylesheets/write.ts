import { nameTokens, toCss, toScss, toTailwind, toTailwind3 } from '@huewright/css';
import { LAYERS, type Token, type TokenSet } from '@huewright/tokens';
import type { OutputFile, WriteContext } from '../../plugins/plugin';
import { warning } from '../../problem';
import { listSome } from '../../sets/list-some';

const WRITERS = {
  css: { write: toCss, extension: 'css' },
  scss: { write: toScss, extension: 'scss' },
  tailwind: { write: toTailwind, extension: 'tailwind.css' },
  tailwind3: { write: toTailwind3, extension: 'tailwind.cjs' },
};

const TEXT_SIZE = /^(?:color-)?(xs|sm|base|lg|[2-9]?xl)$/;
const WIDE_SYNTAX = /(?:lab|lch|color)\(/i;

const coloursOf = ({ values }: Token): string[] =>
  Object.values(values).map(({ colour }) => colour);

/** Colours and sizes share the `text-` classes. */
function warnOfTextSizes(set: TokenSet, context: WriteContext): void {
  const effect = context.format === 'tailwind' ? 'and no longer a size' : 'as well as a size';
  for (const name of nameTokens(set, context.options).values()) {
    const size = TEXT_SIZE.exec(name)?.[1];
    if (size === undefined) continue;
    const message = `With a colour called "${size}", Tailwind's class text-${size} sets that colour ${effect}. Rename it, or give a --prefix.`;
    context.report(warning('reserved-name', message));
  }
}

// It is asked of every token, so it makes no list.
function hasVariable({ values }: Token): boolean {
  for (const mode in values) if (values[mode]?.colour.includes('var(')) return true;
  return false;
}

/** `--ink: var(--ink, #123)` cannot be declared, and the page's own `--ink` is not the same. */
function warnOfSelfReferences(set: TokenSet, context: WriteContext): void {
  const tokens = set.tokens.filter(hasVariable);
  const names = nameTokens({ ...set, tokens }, context.options);
  for (const token of tokens.filter(({ id }) => names.has(id))) {
    const name = names.get(token.id);
    const plain = `var(--${name})`;
    const own = coloursOf(token).find(
      (colour) => colour !== plain && (colour.includes(plain) || colour.includes(`var(--${name},`)),
    );
    if (own === undefined) continue;
    const message = `"${token.id}" is ${own}, and a variable cannot refer to itself, so --${name} is left to the page. Give a --prefix to have it declared.`;
    context.report(warning('self-reference', message));
  }
}

/** Names the tokens for which an option would have made a difference in CSS. */
function warnOfOptionsInSass(set: TokenSet, { options, report }: WriteContext): void {
  const { layers = LAYERS, srgbFallback, keepReferences } = options;
  if (!srgbFallback && !keepReferences) return;
  const written = set.tokens.filter(({ layer }) => layers.includes(layer));
  const ids = new Set(written.map(({ id }) => id));

  function warn(isAffected: (token: Token) => boolean, reason: string): void {
    const names = written.filter(isAffected).map(({ id }) => `"${id}"`);
    if (names.length > 0) report(warning('unused-option', `${reason} for ${listSome(names)}.`));
  }

  if (srgbFallback)
    warn(
      (token) => coloursOf(token).some((colour) => WIDE_SYNTAX.test(colour)),
      'A Sass variable holds one value, so SCSS has no sRGB fallback',
    );
  if (keepReferences)
    warn(
      ({ values }) => Object.values(values).some(({ alias }) => alias && !ids.has(alias)),
      'A Sass module cannot refer to a variable that it lacks, so SCSS has the colour itself',
    );
}

/** Sass keeps a member whose name starts with `-` or `_` from every other module. */
function warnOfPrivateNames(scss: string, { report }: WriteContext): void {
  const names = scss.match(/(?<=^|!default;)\$\\?[-_][^:]*/gm);
  if (!names) return;
  const message = `A Sass variable that starts with - or _ is private, so @use cannot reach ${listSome(names)}. Rename it, or give a --prefix.`;
  report(warning('private-name', message));
}

export async function writeStylesheet(set: TokenSet, context: WriteContext): Promise<OutputFile> {
  const { write, extension } = WRITERS[context.format as keyof typeof WRITERS];
  const fallback = context.options.srgbFallback ? (await import('./to-srgb')).toSrgb : undefined;
  const contents = write(set, { ...context.options, fallback });
  // A stylesheet may be valid, and yet not do what its tokens or options say.
  if (context.format === 'scss') {
    warnOfOptionsInSass(set, context);
    warnOfPrivateNames(contents, context);
  } else if (context.format === 'css') warnOfSelfReferences(set, context);
  else warnOfTextSizes(set, context);
  return { name: `${context.stem}.${extension}`, contents };
}
