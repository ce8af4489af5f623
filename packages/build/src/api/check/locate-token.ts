import { isDiagnosticError, locate, type Location, type Source } from '@huewright/diagnostics';
import { valueIn, type Token, type TokenSet } from '@huewright/tokens';
import { createLoader } from '../../files/load-source';
import { escapePattern } from '../../escape-pattern';
import type { Locate } from '../../plugins/plugin';
import type { Job } from '../../run/job';

const HAS_NO_LINES = /\.(?:ase|png|jpe?g)$/i;

const nameOf = ({ path }: Token): string => path.join('-');

/** Every place where a key is given a value, in JSON, YAML, TOML, Sass or JavaScript. */
function offsetsOf(key: string, text: string): number[] {
  const spelt = escapePattern(key).replace(/[-_]/g, '[-_]');
  const pattern = new RegExp(`(?<![\\w-])(?:--)?${spelt}["']?\\s*[:=]`, 'g');
  return [...text.matchAll(pattern)].map(({ index }) => index);
}

/**
 * For formats whose readers keep no places. It takes the token's key after those of its groups, and
 * of several such keys the first that is given this mode's value. A bare list has only the value.
 */
function search(sources: Source[], token: Token, value: RegExp): Location | undefined {
  const keyed = sources.flatMap((source) => {
    let from = 0;
    let offsets: number[] = [];
    for (const key of token.path) {
      offsets = offsetsOf(key, source.text).filter((offset) => offset >= from);
      from = offsets[0] ?? from;
    }
    return offsets.map((offset) => ({ source, offset }));
  });
  const holdsValue = ({ source, offset }: (typeof keyed)[number]): boolean =>
    value.test(/[:=]\s*([^\n;]*)/.exec(source.text.slice(offset, offset + 200))?.[1] ?? '');
  const bare = sources.map((source) => ({ source, offset: source.text.search(value) }));
  const found = keyed.find(holdsValue) ?? keyed[0] ?? bare.find(({ offset }) => offset >= 0);
  return found && locate(found.source, found.offset);
}

/** Has a job note what it reads, and gives a way to find where a token of its set was written. */
export function trackPlaces(job: Job): (set: TokenSet) => Locate {
  const { watch } = job;
  const files = new Set<string>();
  const kept: { byName: Map<string, Token>; locate: Locate }[] = [];
  job.watch = (path) => {
    files.add(path);
    watch(path);
  };
  job.keepPlaces = (tokens, locate) =>
    kept.push({ byName: new Map(tokens.map((token) => [nameOf(token), token])), locate });

  const load = createLoader(() => {});
  function sourceOf(path: string): Source | [] {
    try {
      return HAS_NO_LINES.test(path) ? [] : load(path);
    } catch (error) {
      // A folder, or a file that was only looked for.
      if (isDiagnosticError(error)) return [];
      throw error;
    }
  }

  return (whole) => (token, mode) => {
    const { colour, alias } = valueIn(token, mode);
    const { input } = job;
    const isSecond = typeof input === 'object' && 'dark' in input && mode !== whole.modes[0];
    const inOrder = <T>(list: T[]): T[] => (isSecond ? list.toReversed() : list);
    // Joining and merging rename ids and modes, so the token is known again by its name and colour.
    for (const { byName, locate } of inOrder(kept)) {
      const own = byName.get(nameOf(token));
      const modes = Object.keys(own?.values ?? {}).filter(
        (one) => own?.values[one]?.colour === colour,
      );
      const place = own && modes[0] && locate(own, modes.includes(mode) ? mode : modes[0]);
      if (place) return place;
    }
    const target = whole.tokens.find(({ id }) => id === alias)?.path.at(-1);
    const value = new RegExp(`${escapePattern(target ?? colour)}(?![\\w-])`, 'i');
    return search(inOrder([...files]).flatMap(sourceOf), token, value);
  };
}
