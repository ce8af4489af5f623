// A module of its own, so that a bundled build loads the built-in colours only when it uses them.
export { createTokenSet as builtInSet } from '@huewright/tokens';
