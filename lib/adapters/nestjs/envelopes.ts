// Tested on @nestjs/websockets and @nestjs/microservices 12.6.
//
// A handler may wrap its answer in an object that tells the transport how to send it. A route's type is for the answer.
import type { ExecutionContext } from '@nestjs/common';
import { isClass } from '../../language/classes.js';
import { defineValue, isObject, isRecord, parentOf, type Properties } from '../../language/objects.js';
import { findInstanceField } from '../../reflect/lookup.js';
import { layoutOf } from '../../registry/layout.js';
import { isOwnClass } from './own-classes.js';
import { writeResponse, type Route } from './write-response.js';

/** One form of such an object. */
export interface Envelope {
  /** Where the answer is. */
  readonly payload: string;
  /** All that it may have. With any other key it is an answer itself. */
  readonly keys: readonly string[];
  fits(result: Properties): boolean;
}

const WS_RESPONSE: Envelope = {
  payload: 'data',
  keys: ['event', 'data'],
  fits: ({ event }) => typeof event === 'string',
};
const KAFKA_MESSAGE: Envelope = {
  payload: 'value',
  keys: ['key', 'value', 'headers', 'partition', 'timestamp'],
  fits: (result) => 'value' in result,
};
const RECORD: Envelope = {
  payload: 'data',
  keys: ['data', 'headers', 'options'],
  fits: (result) => /^(Mqtt|Nats|Rmq)Record$/.test(layoutOf(result).owner.name),
};

/** The envelope that this call's transport opens, if any. */
export function findEnvelope(context: ExecutionContext): Envelope | undefined {
  if (context.getType() === 'ws') return WS_RESPONSE;
  if (context.getType() !== 'rpc') return undefined;
  const transport = context.switchToRpc().getContext<unknown>();
  return isObject(transport) && 'getPartition' in transport ? KAFKA_MESSAGE : RECORD;
}

/** As `writeResponse`, for a result that may be in this envelope. */
export function writeEnveloped(result: unknown, route: Route, envelope: Envelope): unknown {
  if (!isRecord(result) || !isEnveloped(result, route, envelope)) return writeResponse(result, route);
  const { payload } = envelope;
  // The transport knows a record by its class.
  const copy = Object.create(parentOf(result), Object.getOwnPropertyDescriptors({ ...result })) as object;
  if (payload in result) defineValue(copy, payload, writeResponse(result[payload], route));
  return writeResponse(copy, { options: { ...route.options, as: undefined }, expected: undefined });
}

function isEnveloped(result: Properties, { options: { as } }: Route, envelope: Envelope): boolean {
  if (as === undefined || !envelope.fits(result) || isOwnClass(layoutOf(result).owner)) return false;
  const keys = Object.keys(result);
  // A type that has all of these fields describes the whole.
  const isWhole = isClass(as) && keys.every((key) => findInstanceField(layoutOf(as), key));
  return !isWhole && keys.every((key) => envelope.keys.includes(key));
}
