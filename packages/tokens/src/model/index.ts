export * from './schemes';
export * from './token-set';
