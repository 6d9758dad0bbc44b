/**
 * Checks the input of a NestJS route, and filters its output.
 *
 * @packageDocumentation
 */

export { FieldsInterceptor } from './fields-interceptor.js';
export { FieldsPipe, type FieldsPipeOptions } from './fields-pipe.js';
export { FieldsValidationPipe, type FieldsValidationPipeOptions } from './fields-validation-pipe.js';
export { Returns, type ReturnsOptions } from './returns.js';
