export * from './token-set';
