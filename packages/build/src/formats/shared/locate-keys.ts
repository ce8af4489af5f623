import { locate, type Location, type Source } from '@huewright/diagnostics';
import { escapePattern } from '../../escape-pattern';

/**
 * Where a nested key is written, for values that come from running a file and so have no place of
 * their own. It finds each key after the one before, and gives nothing if the last is not there.
 */
export function locateKeys(source: Source, keys: readonly string[]): Location | undefined {
  let offset = 0;
  let found: RegExpExecArray | null = null;
  for (const key of keys) {
    const pattern = new RegExp(`(?<![\\w-])${escapePattern(key)}["']?\\s*:`, 'g');
    pattern.lastIndex = offset;
    found = pattern.exec(source.text);
    if (found) offset = found.index;
  }
  return found ? locate(source, offset) : undefined;
}
