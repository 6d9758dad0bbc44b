import { StreamableFile } from '@nestjs/common';
import type { Properties } from '../../language/objects.js';

/** What is used of Node's streams and the web's. */
interface Stream extends Partial<AsyncIterable<unknown>> {
  readonly pipe?: unknown;
  readonly readableObjectMode?: boolean;
  readonly map?: (write: WriteChunk) => object;
  readonly locked?: boolean;
  readonly pipeThrough?: (transform: object) => object;
}

type WriteChunk = (value: unknown) => unknown;

declare const TransformStream: new (steps: {
  transform(chunk: unknown, output: { enqueue(chunk: unknown): void }): void;
}) => object;

/** Whether a value is sent as bytes. Express's response, which a handler with `@Res()` may return, is a stream too. */
export function isBytes(value: object): boolean {
  const { pipe, readableObjectMode } = value as Stream;
  return (
    value instanceof StreamableFile ||
    ArrayBuffer.isView(value) ||
    (value as Properties)[Symbol.toStringTag] === 'Response' ||
    (typeof pipe === 'function' && 'on' in value && readableObjectMode !== true)
  );
}

/**
 * NestJS 12 sends each object of an asynchronous iterable as a line of JSON. Gives a stream of the same kind whose
 * chunks went through `write`, or `undefined` if the value is no stream. `toJSON` is for where it is sent whole.
 */
export function mapStream(stream: Stream, write: WriteChunk, toJSON: () => unknown): object | undefined {
  const open = stream[Symbol.asyncIterator];
  if (typeof open !== 'function') return undefined;
  if (stream.readableObjectMode === true && stream.map) return stream.map((chunk) => write(chunk));
  if (stream.pipeThrough && stream.locked === false) {
    return stream.pipeThrough(
      new TransformStream({
        transform(chunk, output) {
          output.enqueue(write(chunk));
        },
      }),
    );
  }
  return { toJSON, [Symbol.asyncIterator]: () => mapIterator(open.call(stream), write) };
}

/** No generator, which could not stop a source that it is waiting for. */
function mapIterator(source: AsyncIterator<unknown>, write: WriteChunk): AsyncIterator<unknown> {
  const stop = async (): Promise<IteratorResult<unknown>> => {
    await source.return?.();
    return { done: true, value: undefined };
  };
  return {
    async next() {
      const step = await source.next();
      try {
        return step.done === true ? step : { done: false, value: write(step.value) };
      } catch (error) {
        await stop();
        throw error;
      }
    },
    return: stop,
  };
}
