export type Vector = readonly [number, number, number];

/** Three rows. */
export type Matrix = readonly [Vector, Vector, Vector];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const multiply = (matrix: Matrix, vector: Vector): Vector => [
  dot(matrix[0], vector),
  dot(matrix[1], vector),
  dot(matrix[2], vector),
];

/** The matrix that lies `share` of the way from one to another. */
export function between(from: Matrix, to: Matrix, share: number): Matrix {
  const row = (a: Vector, b: Vector): Vector => [
    a[0] * (1 - share) + b[0] * share,
    a[1] * (1 - share) + b[1] * share,
    a[2] * (1 - share) + b[2] * share,
  ];
  return [row(from[0], to[0]), row(from[1], to[1]), row(from[2], to[2])];
}
