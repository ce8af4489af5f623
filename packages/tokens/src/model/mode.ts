import { refuse } from '../arguments';

export type ModeSuffix = 'l' | 'd';
export type ModeName = 'light' | 'dark';

/** The page that a palette stands on. `'light'` and `'dark'` work as well as the constants. */
export const ColourMode = /* @__PURE__ */ Object.freeze({ Light: 'l', Dark: 'd' } as const);
export type ColourMode = ModeSuffix | ModeName;
export declare namespace ColourMode {
  type Light = 'l';
  type Dark = 'd';
}

/** The page colours that every built-in palette is measured against. */
export const BACKGROUNDS = /* @__PURE__ */ Object.freeze({
  light: '#ffffff',
  dark: '#141414',
} as const);

export function toModeSuffix(mode: ColourMode = 'l'): ModeSuffix {
  if (mode === 'l' || mode === 'light') return 'l';
  if (mode === 'd' || mode === 'dark') return 'd';
  return refuse('The mode', '"light", "dark", "l" or "d"', mode);
}

/** `'light'` or `'dark'` for any spelling of a mode. Throws for anything else. */
export const toModeName = (mode?: ColourMode): ModeName =>
  toModeSuffix(mode) === 'l' ? 'light' : 'dark';
