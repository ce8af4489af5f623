import type { DarkMode } from '../options';
import type { Speller, Variable } from '../variables';
import type { PageAxis } from './markers';

/** What the rules of a set with several modes are made from. */
export interface Plan {
  variables: Variable[];
  modes: [string, ...string[]];
  axes: PageAxis[];
  /** The user's selectors. */
  scopes: string[];
  darkMode: DarkMode;
  spell: Speller;
}
