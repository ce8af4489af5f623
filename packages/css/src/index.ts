export { getCategoricalVariables, toCss } from './css';
export { nameTokens } from './names';
export {
  selectModes,
  type CssOptions,
  type DarkMode,
  type NameCase,
  type NameOptions,
  type ScssOptions,
} from './options';
export { toScss } from './scss';
export { toTailwind } from './tailwind/version-4';
export { toTailwind3 } from './tailwind/version-3';
