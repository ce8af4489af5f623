// Finding the name that was meant, and making names unique.

/** Edits between two strings, a swap of neighbours counting as one. Gives up above `most`. */
function editDistance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const change = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = swapped ? older[j - 2]! + 1 : Infinity;
      row[j] = Math.min(previous[j]! + 1, row[j - 1]! + 1, change, swap);
      least = Math.min(least, row[j]!);
    }
    if (least > most) return Infinity;
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

const LONGEST_NAME = 200;

/** The candidate that `name` is most likely a misspelling of, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let most = Math.min(3, Math.ceil(name.length / 3));
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), most);
    if (distance > most) continue;
    nearest = candidate;
    most = distance - 1;
  }
  return nearest;
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}

const COMPARISON_BUDGET = 1_000_000;

/**
 * {@link didYouMean} for many names. It stops suggesting before a huge broken file takes minutes.
 * @internal
 */
export function createSuggester(listCandidates: () => Iterable<string>): (name: string) => string {
  let candidates: string[] | undefined;
  let spent = 0;
  return (name) => {
    if (spent > COMPARISON_BUDGET) return '';
    candidates ??= [...listCandidates()];
    spent += candidates.length;
    return didYouMean(name, candidates);
  };
}

/**
 * Returns a function that gives each name back, with `-2`, `-3`, ... where it is taken.
 * @internal
 */
export function createNamer(reserved: string[] = []): (name: string) => string {
  const lastNumbers = new Map(reserved.map((name) => [name, 1]));
  return (name) => {
    let unique = name;
    let number = lastNumbers.get(name) ?? 1;
    while (lastNumbers.has(unique)) unique = `${name}-${++number}`;
    lastNumbers.set(unique, 1).set(name, number);
    return unique;
  };
}
