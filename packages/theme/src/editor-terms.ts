// The words of VS Code's colour theme format and of its standard semantic tokens.

export const COLOUR_SETTINGS = ['foreground', 'background'];

/** Values that real themes put in place of a colour, to leave it to VS Code. */
export const COLOUR_KEYWORDS = ['default', 'inherit'];

export const STYLE_FLAGS = ['italic', 'bold', 'underline', 'strikethrough'];

/** What TextMate itself lets a rule set. */
export const BASIC_SETTINGS = [...COLOUR_SETTINGS, 'fontStyle'];

export const RULE_SETTINGS = [...BASIC_SETTINGS, 'fontFamily', 'fontSize', 'lineHeight'];

export const SEMANTIC_SETTINGS = [...BASIC_SETTINGS, ...STYLE_FLAGS];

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
