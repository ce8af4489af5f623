/** Drops the keys whose value is `undefined`, so that the result equals its own JSON. */
export const defined = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
