// Registered, since ESM and CommonJS each load their own copy of this module.
const FINISHED: unique symbol = /* @__PURE__ */ Symbol.for('huewright.finished');

export interface Finished<Value> {
  [FINISHED]: true;
  value: Value;
}

/** Return this from a waterfall's handler or a pipeline's step to end it early with `value`. */
export const finish = <Value>(value: Value): Finished<Value> => ({ [FINISHED]: true, value });

export const isFinished = (result: unknown): result is Finished<unknown> =>
  (result as Finished<unknown> | undefined)?.[FINISHED] === true;
