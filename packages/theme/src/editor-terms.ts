// The words of VS Code's colour theme format and of its standard semantic tokens.

export const COLOUR_SETTINGS = ['foreground', 'background'];

/** Values that real themes put in place of a colour, to leave it to VS Code. */
export const COLOUR_KEYWORDS = ['default', 'inherit'];

export const STYLE_FLAGS = ['italic', 'bold', 'underline', 'strikethrough'];

export const RULE_SETTINGS = [
  'foreground',
  'background',
  'fontStyle',
  'fontFamily',
  'fontSize',
  'lineHeight',
];

export const SEMANTIC_SETTINGS = [
  'foreground',
  'background',
  'fontStyle',
  'italic',
  'bold',
  'underline',
  'strikethrough',
];

// prettier-ignore
export const SEMANTIC_TYPES = [
  'class', 'comment', 'decorator', 'enum', 'enumMember', 'event', 'function', 'interface',
  'keyword', 'label', 'macro', 'method', 'namespace', 'number', 'operator', 'parameter',
  'property', 'regexp', 'string', 'struct', 'type', 'typeParameter', 'variable',
];

// prettier-ignore
export const SEMANTIC_MODIFIERS = [
  'abstract', 'async', 'declaration', 'defaultLibrary', 'definition', 'deprecated',
  'documentation', 'modification', 'readonly', 'static',
];
