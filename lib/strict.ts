/**
 * All that the main entry and `/serialize` export, with stricter types for `Field`, `ItemId` and `DataClass`.
 *
 * @packageDocumentation
 */

import { Field as field, ItemId as itemId } from './index.js';
import { DataClass as dataClass } from './serialize.js';
import type { StrictDataClass } from './strict/data-class-decorator.js';
import type { StrictField, StrictItemId } from './strict/field-factory.js';

export * from './index.js';
export * from './serialize.js';
export type { StrictFieldDecorator } from './strict/field-decorator.js';

// Only what the compiler accepts is new: these are the functions of the other entries.

/**
 * Declares a field. It does not compile unless the type and the options agree with the property.
 *
 * @example
 * // Given `class Post { @Field(String, { min: 1 }) title = ''; @Field(nullable(Date)) sentAt: Date | null = null }`
 * toPlain(new Post()); // => { title: '', sentAt: null }
 */
export const Field = field as unknown as StrictField;

/**
 * Declares a field as `@Field` does, and says what identifies an item. On an instance field or getter: this holds the
 * object's id. On a static field: this holds a named item.
 *
 * @example
 * // Given `class Post { @ItemId(Number) id = 7 }`
 * // and `class Rating extends Enum { @ItemId('PG-13') static readonly PG13 = new Rating() }`
 * getItemId(new Post()); // => 7
 * Rating.getById('PG-13').name; // => 'PG13'
 */
export const ItemId = itemId as unknown as StrictItemId;

/**
 * Marks a class for data that crosses a boundary. Once decoded it holds no `undefined` or `null` that was not
 * declared, it is written by its declared types alone, and `JSON.stringify` keeps its secrets.
 *
 * @example
 * // Given `@DataClass class Login { @Field(String) name = ''; @Field(String, { encode: false }) pin = '' }`
 * JSON.stringify(fromPlain(Login, { name: 'ada', pin: '1234' })); // => '{"name":"ada"}'
 */
export const DataClass = dataClass as StrictDataClass;
