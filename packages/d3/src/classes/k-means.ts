// Natural breaks: the classes with the least sum of squared distances from their own means. It is
// the dynamic programme of Wang and Song, "Ckmeans.1d.dp" (The R Journal, 2011), with each row
// filled by divide and conquer. For n values in k classes it takes O(kn log n) time.
import { valueAt, type Sorted } from './sorted';

/** Running totals over the distinct values: entry `i` covers the first `i` of them. */
interface Totals {
  counts: Float64Array;
  sums: Float64Array;
  squares: Float64Array;
}

/** The least error for the first `i` distinct values, and where the last of those classes starts. */
interface Row {
  errors: Float64Array;
  starts: Uint32Array;
}

function countRuns(sorted: Sorted): Float64Array {
  const counts = new Float64Array(sorted.length + 1);
  let runs = 0;
  for (let i = 1; i <= sorted.length; i++) if (sorted[i] !== sorted[i - 1]) counts[++runs] = i;
  return counts.subarray(0, runs + 1);
}

/** Totals start from the middle value and run outwards, so that an outlier cannot swamp the rest. */
function addUp(sorted: Sorted): Totals {
  const counts = countRuns(sorted);
  const [sums, squares] = [new Float64Array(counts.length), new Float64Array(counts.length)];
  const middle = (counts.length - 1) >> 1;
  const centre = valueAt(sorted, valueAt(counts, middle));
  const reach = Math.max(centre - valueAt(sorted, 0), valueAt(sorted, sorted.length - 1) - centre);

  function extend(from: number, to: number): void {
    const offset = (valueAt(sorted, valueAt(counts, Math.min(from, to))) - centre) / reach;
    const weight = valueAt(counts, to) - valueAt(counts, from);
    sums[to] = valueAt(sums, from) + weight * offset;
    squares[to] = valueAt(squares, from) + weight * offset * offset;
  }
  for (let i = middle; i < counts.length - 1; i++) extend(i, i + 1);
  for (let i = middle; i > 0; i--) extend(i, i - 1);
  return { counts, sums, squares };
}

/** The squared error of one class of the distinct values from `start` up to `end`. */
function errorOf({ counts, sums, squares }: Totals, start: number, end: number): number {
  const sum = (sums[end] as number) - (sums[start] as number);
  const count = (counts[end] as number) - (counts[start] as number);
  return (squares[end] as number) - (squares[start] as number) - (sum * sum) / count;
}

/** The row for one class more than `previous` has, for every end from `firstEnd` on. */
function addClass(totals: Totals, previous: Row, classes: number, firstEnd: number): Row {
  const { length } = previous.errors;
  const row = { errors: new Float64Array(length), starts: new Uint32Array(length) };

  // The best start never falls as the end rises, so each answer narrows the search on both sides.
  function fill(lowEnd: number, highEnd: number, lowStart: number, highStart: number): void {
    const end = (lowEnd + highEnd) >>> 1;
    const last = Math.min(highStart, end - 1);
    let best = Math.min(last, Math.max(lowStart, previous.starts[end] as number));
    let least = Infinity;
    for (let start = best; start <= last; start++) {
      const error = (previous.errors[start] as number) + errorOf(totals, start, end);
      if (error >= least) continue;
      least = error;
      best = start;
    }
    row.errors[end] = least;
    row.starts[end] = best;
    if (lowEnd < end) fill(lowEnd, end - 1, lowStart, best);
    if (end < highEnd) fill(end + 1, highEnd, best, highStart);
  }
  fill(firstEnd, length - 1, classes - 1, length - 2);
  return row;
}

/**
 * The index at which each class but the first starts. Equal values are never parted, so there are
 * no more classes than distinct values.
 * @example kMeansStarts([1, 2, 3, 50, 51, 900], 3); // => [3, 5]
 */
export function kMeansStarts(sorted: Sorted, wanted: number): number[] {
  const totals = addUp(sorted);
  const distinct = totals.counts.length - 1;
  const count = Math.min(wanted, distinct);
  let row: Row = {
    errors: totals.counts.map((_, end) => errorOf(totals, 0, end)),
    starts: new Uint32Array(distinct + 1),
  };
  const startsByRow: Uint32Array[] = [];
  for (let classes = 2; classes <= count; classes++) {
    row = addClass(totals, row, classes, classes === count ? distinct : classes);
    startsByRow.unshift(row.starts);
  }

  const indices: number[] = [];
  let end = distinct;
  for (const starts of startsByRow) {
    end = valueAt(starts, end);
    indices.unshift(valueAt(totals.counts, end));
  }
  return indices;
}
