export * from './diagnostic';
export * from './format';
export * from './json';
export * from './limits';
export * from './locate';
export * from './nearest-name';
