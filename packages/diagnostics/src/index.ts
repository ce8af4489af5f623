export * from './diagnostic';
export * from './format';
export * from './json/read';
export * from './limits';
export * from './locate';
export * from './nearest-name';
