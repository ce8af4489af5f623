export type * from './document';
export { parse, type ParseOptions } from './parse';
export { toPaletteJSON, type PaletteJSONOptions } from './to-palette-json';
export { validate, type Validation } from './validate';
