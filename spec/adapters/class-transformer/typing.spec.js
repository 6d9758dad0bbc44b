import { runTsc, write } from '../../support/compile.js';

describe('the type of @Transformable', () => {
  for (const protocol of ['legacy', 'standard']) {
    it(`takes a class with a private constructor and an abstract one, ${protocol} decorators`, () => {
      const file = '.build/types/transformable.ts';
      write(
        file,
        `import { Transformable } from 'declared-fields/class-transformer';
        @Transformable export class Closed { private constructor() {} }
        @Transformable export abstract class Base {}
        export class Member {
          // @ts-expect-error it goes on a class
          @Transformable name = '';
        }`,
      );
      const options = { noEmit: true, experimentalDecorators: protocol === 'legacy' };
      return runTsc('tsc7', `.build/types/transformable-${protocol}.json`, [file], options);
    });
  }
});
