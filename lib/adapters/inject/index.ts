/**
 * Fills fields from any container, and hands them to the decorators of other libraries.
 *
 * @packageDocumentation
 */

export { decorateFields } from './decorate-fields.js';
export { Inject, type Injection, type InjectionToken } from './inject-decorator.js';
export { injectFields, injectFieldsAsync, type Resolver } from './inject-fields.js';
