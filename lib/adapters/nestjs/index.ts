export { FieldsInterceptor } from './fields-interceptor.js';
export { FieldsPipe, type FieldsPipeOptions } from './fields-pipe.js';
