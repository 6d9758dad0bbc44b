import { diff, getPath, type Difference, type FieldPath } from 'declared-fields';
import { typeOf } from './same-type.js';

class Line {
  qty = 0;
  notes?: string[];
}
class Order {
  name = '';
  lines: readonly Line[] = [];
  grid?: number[][];
  prices: Record<string, number> = {};
  limits: Record<'min' | 'max', Date> = { min: new Date(), max: new Date() };
  bySku = new Map<string, Line>();
  byYear = new Map<number, boolean>();
  spare = new Set<Line>();
  parts: Order[] = [];
  extra: unknown;
  'odd[0]' = 1n;
}
declare const index: number;
declare const key: string;

typeOf(getPath(Order, (o) => o.lines[2].qty)).is<FieldPath<Order, number>>();
typeOf(getPath(Order, (o) => o.lines[index]?.notes?.[0])).is<FieldPath<Order, string>>();
typeOf(getPath(Order, (o) => o.lines)).is<FieldPath<Order, readonly Line[]>>();
typeOf(getPath(Order, (o) => o.grid[0][1])).is<FieldPath<Order, number>>();
typeOf(getPath(Order, (o) => o.prices['EUR'])).is<FieldPath<Order, number>>();
typeOf(getPath(Order, (o) => o.bySku[key].qty)).is<FieldPath<Order, number>>();
typeOf(getPath(Order, (o) => o.bySku)).is<FieldPath<Order, Map<string, Line>>>();
typeOf(getPath(Order, (o) => o.byYear[2026])).is<FieldPath<Order, boolean>>();
typeOf(getPath(Order, (o) => o.parts[0].parts[1].name)).is<FieldPath<Order, string>>();
// @ts-expect-error misspelt
getPath(Order, (o) => o.lines[2].qyt);
// @ts-expect-error no element
getPath(Order, (o) => o.lines.length);
// @ts-expect-error a set has no order
getPath(Order, (o) => o.spare[0]);

typeOf(getPath(Order, 'lines[2]')).is<FieldPath<Order, Line>>();
typeOf(getPath(Order, 'lines[2].qty')).is<FieldPath<Order, number>>();
typeOf(getPath(Order, 'lines[#7].notes[0]')).is<FieldPath<Order, string>>();
typeOf(getPath(Order, 'spare[#"A.1]"].qty')).is<FieldPath<Order, number>>();
typeOf(getPath(Order, 'grid[0][1]')).is<FieldPath<Order, number>>();
typeOf(getPath(Order, 'prices["EUR"]')).is<FieldPath<Order, number>>();
typeOf(getPath(Order, 'prices["a.b"]')).is<FieldPath<Order, number>>();
typeOf(getPath(Order, 'limits["min"]')).is<FieldPath<Order, Date>>();
typeOf(getPath(Order, 'bySku["A-1"].qty')).is<FieldPath<Order, number>>();
typeOf(getPath(Order, 'byYear[2026]')).is<FieldPath<Order, boolean>>();
typeOf(getPath(Order, 'extra[0].any')).is<FieldPath<Order, unknown>>();
typeOf(getPath(Order, 'lines[0].#secret')).is<FieldPath<Order, unknown>>();
typeOf(getPath(Order, 'odd[0]')).is<FieldPath<Order, bigint>>();
typeOf(getPath(Order, `lines[${index}].qty` as const)).is<FieldPath<Order, number>>();
typeOf(getPath(Order, `lines[#${index}].qty` as const)).is<FieldPath<Order, number>>();
typeOf(getPath(Order, `prices[${JSON.stringify(key)}]` as const)).is<FieldPath<Order, number>>();
// @ts-expect-error misspelt
getPath(Order, 'lines[2].qyt');
// @ts-expect-error misspelt
getPath(Order, 'limits["mni"]');
// @ts-expect-error no element
getPath(Order, 'lines["length"]');
// @ts-expect-error no collection
getPath(Order, 'name[0]');
// @ts-expect-error a set has no order
getPath(Order, 'spare[0]');
// @ts-expect-error a key is quoted
getPath(Order, 'prices[EUR]');
// @ts-expect-error the bracket is not closed
getPath(Order, 'lines[2');
// @ts-expect-error the wrong value
getPath(Order, 'lines[2].qty').set(new Order(), '1');

typeOf(diff(new Order(), new Order(), { elements: true })).is<Difference[]>();
// @ts-expect-error misspelt
diff(new Order(), new Order(), { element: true });
