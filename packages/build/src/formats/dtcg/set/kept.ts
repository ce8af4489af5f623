// What a DTCG file says beyond colours, kept in `extensions.dtcg` for the writer to put back.
import type { JsonObject } from '@huewright/diagnostics';

/** Our key in `$extensions`, for what a set has and DTCG lacks. */
export const VENDOR = 'huewright';

export interface KeptProperties {
  $description?: unknown;
  $deprecated?: unknown;
  $extensions?: JsonObject;
}

export interface KeptSet {
  groups: { path: string[]; properties: KeptProperties }[];
}
