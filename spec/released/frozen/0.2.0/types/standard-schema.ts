import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import type { Enum } from 'declared-fields';
import { outputSchemaOf, schemaOf, type Plain, type Schema } from 'declared-fields/serialize';
import { typeOf } from './same-type.js';

declare class Size extends Enum {}
declare class Order {
  readonly at: Date;
  total?: bigint | null;
  state: 'new' | 'paid';
  size: Size;
  tags: ReadonlySet<string>;
  parts: Map<number, readonly Order[]>;
  extra: unknown;
  pay(): void;
}
interface Wire {
  at: string;
  total?: string | null;
  state: 'new' | 'paid';
  size: string | number;
  tags: string[];
  parts: Record<string, Wire[]>;
  extra: unknown;
}
declare const plain: Plain<Order>;
declare const wire: Wire;
export const both: [Wire, Plain<Order>] = [plain, wire];

export const untyped: Schema<Order> = schemaOf(Order) satisfies StandardSchemaV1<unknown, Order> &
  StandardJSONSchemaV1;
export const typed = schemaOf(Order).typed<Wire>() satisfies StandardSchemaV1<Wire, Order>;
export const response = outputSchemaOf([Order]) satisfies StandardSchemaV1 & StandardJSONSchemaV1;
declare const types: [
  StandardSchemaV1.InferInput<typeof typed>,
  StandardSchemaV1.InferOutput<typeof response>,
];
typeOf(types).is<[Wire, Plain<Order>[]]>();
