/**
 * Describes classes with declared fields in the OpenAPI document of a NestJS app.
 *
 * @packageDocumentation
 */

export { createDocument } from './create-document.js';
