export { createProgram } from './program';
export { run } from './run';
