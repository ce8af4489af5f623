export { evaluateColour } from './evaluate-colour';
export { needsBrowser } from './needs-browser';
