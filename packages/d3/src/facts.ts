/** The zone in which dates read as their author wrote them. */
export type DateZone = 'utc' | 'local';

/** A value in the data that takes a key's colour without being equal to the key. */
export interface Alias {
  value: unknown;
  key: unknown;
}

/** What one of our scales knows of its data and purpose, and d3's methods cannot tell. */
export interface Facts {
  /** The least and the greatest value in the data. */
  extent?: readonly [number, number];
  missing?: boolean;
  integers?: boolean;
  dates?: DateZone;
  middle?: number;
  cyclic?: boolean;
  zero?: boolean;
  other?: string;
  aliases?: readonly Alias[];
}

// A registered symbol, so that the ESM and CommonJS builds can read each other's scales.
export const FACTS = /* @__PURE__ */ Symbol.for('huewright.facts');

export const factsOf = (scale: object): Facts => (scale as { [FACTS]?: Facts })[FACTS] ?? {};
