/** A number for each pair of places in a palette, which is the same either way round. */
export interface PairMatrix {
  get(i: number, j: number): number;
  set(i: number, j: number, value: number): void;
  /** The sum over every pair that `i` is in. */
  sumFor(i: number): number;
}

export function createPairMatrix(size: number): PairMatrix {
  const cells = new Float64Array(size * size);
  const get = (i: number, j: number): number => cells[i * size + j] ?? NaN;
  return {
    get,
    set(i, j, value) {
      cells[i * size + j] = value;
      cells[j * size + i] = value;
    },
    sumFor(i) {
      let sum = 0;
      for (let j = 0; j < size; j++) sum += get(i, j);
      return sum;
    },
  };
}
