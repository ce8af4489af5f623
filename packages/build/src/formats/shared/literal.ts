export { quoteSafely as quote } from '@huewright/diagnostics';
