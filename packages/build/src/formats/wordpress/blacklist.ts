import type { Token } from '@huewright/tokens';
import picomatch from 'picomatch';

function matchAny(globs: string[]): (token: Token) => boolean {
  const matches = picomatch(globs.filter(Boolean), { bash: true, dot: true });
  return ({ path }) => path.some((_, i) => matches(path.slice(0, i + 1).join('-')));
}

/**
 * A glob leaves out a colour by its whole name, or by that of any group that it is in. One that
 * starts with `!` makes an exception: to the others, or where there are none, to leaving out all.
 */
export function withoutBlacklisted(tokens: Token[], globs: readonly string[]): Token[] {
  const isException = (glob: string): boolean => /^!(?!\()/.test(glob);
  const exceptions = globs.filter(isException).map((glob) => glob.slice(1));
  const rules = globs.filter((glob) => !isException(glob));
  const isKept = matchAny(exceptions);
  const isLeftOut = matchAny(rules.length === 0 && exceptions.length > 0 ? ['*'] : rules);
  return tokens.filter((token) => isKept(token) || !isLeftOut(token));
}
