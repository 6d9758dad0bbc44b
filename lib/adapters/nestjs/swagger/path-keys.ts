import type { KeySchema } from '../../../schema/openapi-schemas.js';
import { loosen } from '../../../serialize/for-adapters.js';

/**
 * The keys of a class that a path such as `/users/{userId}` fills, under the path's own names, as OpenAPI demands.
 * The pipe matches those loosely, so `userId` may fill `user_id`.
 */
export function keysInPath(path: string, keys: readonly KeySchema[]): KeySchema[] {
  return [...path.matchAll(/\{([^}]+)\}/g)].flatMap(([, name = '']) => {
    const key =
      keys.find((each) => each.name === name) ?? keys.find((each) => loosen(each.name) === loosen(name));
    return key ? [{ ...key, name }] : [];
  });
}
