import { evaluateColour } from '@huewright/colour';
import { describeCycle, followReferences } from '@huewright/diagnostics';
import type { ModeName } from '@huewright/tokens';
import type { Declared } from '../stylesheet/stylesheet';
import { parseParts, type Part, type Reference } from './parts';

/** A variable's value, with all that it refers to filled in. */
export interface Computed {
  /** Absent where a browser would find no value: for `initial`, or in a cycle. */
  text?: string;
  /** The variable that the whole value was taken from. */
  alias?: string;
  declared: Declared;
}

export interface Cycle {
  members: Declared[];
  route: string;
}

/** Yields each declaration whose value it needs, and returns what the parts come to. */
type Filling = Generator<Declared, Omit<Computed, 'declared'>>;

// Browsers too give up on a value that doubles with each reference.
const LONGEST_VALUE = 100_000;

/** WordPress declares these on the page, so a fallback is not what shows. */
export const isSetByPage = (name: string): boolean => name.startsWith('wp--');

/** What was two tokens stays two, as in a browser: `var(--l)%` is no percentage. */
const join = (a: string, b: string): string =>
  /[\w%)]$/.test(a) && /^[\w#.%-]/.test(b) ? `${a} ${b}` : a + b;

/** The values of the variables on one element, which has `winners` and inherits the rest. */
export function computeValues(
  winners: Map<string, Declared>,
  inherited: Map<string, Computed>,
  scheme: ModeName,
  cycles: Cycle[],
): Map<string, Computed> {
  const results = new Map<Declared, Computed>();
  const circling = new Set<Declared>();

  function* fillReference({ name, fallback, text }: Reference, owner: Declared): Filling {
    const target = winners.get(name);
    // In a theme, a variable that names itself stands for one that the page declares.
    const isPages = target === owner && owner.theme !== undefined;
    if (target && !isPages) yield target;
    const known = target ? results.get(target) : inherited.get(name);
    if (known?.text !== undefined) return { text: known.text, alias: name };
    const passesThrough = !fallback || owner.theme || isSetByPage(name);
    if (isPages || (!target && !known && passesThrough)) return { text };
    return fallback ? yield* fill(fallback, owner) : {};
  }

  function* fill(parts: Part[], owner: Declared): Filling {
    let text = '';
    let alias: string | undefined;
    let followsReference = false;
    for (const part of parts) {
      let filled: Omit<Computed, 'declared'>;
      if (typeof part === 'string') filled = { text: part };
      else filled = yield* 'name' in part ? fillReference(part, owner) : fill(part[scheme], owner);
      if (filled.text === undefined || text.length > LONGEST_VALUE) return {};
      if (filled.text.trim()) alias = text.trim() ? undefined : filled.alias;
      const isReference = typeof part !== 'string';
      text = isReference || followsReference ? join(text, filled.text) : text + filled.text;
      followsReference = isReference;
    }
    return { text: text.trim(), alias };
  }

  function* compute(declared: Declared): Generator<Declared> {
    const keyword = declared.theme ? '' : declared.value.toLowerCase();
    if (/^(?:inherit|unset|revert)$/.test(keyword)) {
      results.set(declared, inherited.get(declared.name) ?? { declared });
      return;
    }
    const { text, alias } =
      keyword === 'initial' ? {} : yield* fill(parseParts(declared), declared);
    if (text === undefined || circling.has(declared)) results.set(declared, { declared });
    else results.set(declared, { text: evaluateColour(text) ?? text, alias, declared });
  }

  const follow = followReferences<Declared>({
    isSettled: (declared) => results.has(declared),
    targetsOf: compute,
    // `compute` has stored its result by the time that it has no more targets.
    settle() {},
    onCycle(trail, from) {
      const members = trail.slice(from);
      for (const member of members) circling.add(member);
      cycles.push({ members, route: describeCycle(trail, from, ({ name }) => `--${name}`) });
    },
  });

  const values = new Map(inherited);
  for (const [name, declared] of winners) {
    follow(declared);
    values.set(name, results.get(declared) ?? { declared });
  }
  return values;
}
