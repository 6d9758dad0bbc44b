export * from './index.js';
export * from './serialize.js';
