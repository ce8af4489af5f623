import type { ModeName } from '@huewright/tokens';

export type Tag = 'html' | 'body';

/** An attribute that a page sets to choose a mode. A class is an attribute named `class`. */
export interface Marker {
  name: string;
  value: string;
  on: Tag[];
}

/** The name of a marker that makes one selector match, where no class or attribute could. */
export const WHOLE_SELECTOR = ' ';

/** The state of a page, as far as a stylesheet can see it on `<html>` and `<body>`. */
export interface Page {
  markers: Marker[];
  /** What `prefers-color-scheme` matches, if anything. */
  system?: ModeName;
  /** The side that `light-dark()` takes. Default: as `color-scheme` says, or else the system. */
  scheme?: ModeName;
}
