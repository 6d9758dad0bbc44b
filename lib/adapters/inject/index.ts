export { decorateFields } from './decorate-fields.js';
export { Inject, type Injection, type InjectionToken } from './inject-decorator.js';
export { injectFields, injectFieldsAsync, type Resolver } from './inject-fields.js';
