// Finds out what class-transformer does with a property by letting it read samples. Tested on 0.5.1.
// Unlike a look into its storage, that works under Jest and in a bundle.
import type * as ClassTransformer from 'class-transformer';
import type { Class, Constructor } from '../../language/classes.js';
import type { Properties } from '../../language/objects.js';

/** The package, as someone else has loaded it. */
export type Transformer = Pick<
  typeof ClassTransformer,
  'Expose' | 'instanceToPlain' | 'plainToClassFromExist' | 'plainToInstance' | 'Type'
>;

const SAMPLES = [' Aa,<b> ', '1', 'true', '', 1.5, -1, true, null, undefined];
/** It leaves `@Type` and `@Transform` on. */
const WITHOUT_EXPOSURE = { ignoreDecorators: true };

/** One property of a class, as class-transformer reads it. */
export class PropertyTrial {
  constructor(
    private readonly library: Transformer,
    private readonly owner: Class,
    private readonly key: string,
  ) {}

  /** Whether a `@Transform` changes or refuses one of the samples. */
  isTransformed(): boolean {
    const untyped = this.untyped();
    return SAMPLES.some((sample) => {
      const result = this.read(untyped, sample, WITHOUT_EXPOSURE);
      return !result || result[this.key] !== sample;
    });
  }

  /** Whether an `@Exclude` or an `@Expose` hides or renames it. */
  isDiverted(): boolean {
    const result = this.read(this.untyped(), 'a', {});
    return result !== undefined && result[this.key] !== 'a';
  }

  /** Whether it gets a value from the input under these options. */
  isFilled(options: ClassTransformer.ClassTransformOptions | undefined): boolean {
    const result = this.read(this.untyped(), 'a', { ...options, exposeUnsetFields: true });
    return !result || Object.hasOwn(result, this.key);
  }

  /** Whether its `@Type` makes a number or a boolean of text. */
  convertsText(): boolean {
    const made = this.read(this.blank(), '1', WITHOUT_EXPOSURE)?.[this.key];
    return made === 1 || made === true;
  }

  /** What its `@Type` makes of an empty object, and whether that has a `discriminator`. */
  nesting(): { readonly made: unknown; readonly isDiscriminated: boolean } {
    let isDiscriminated = false;
    const sample = new Proxy(
      {},
      {
        has() {
          isDiscriminated = true;
          return false;
        },
      },
    );
    const made = this.read(this.blank(), sample, WITHOUT_EXPOSURE)?.[this.key];
    return { made, isDiscriminated };
  }

  /** A class with the owner's decorators, and without its constructor and its setters. */
  private blank(): Constructor {
    // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- it only inherits metadata
    return Object.setPrototypeOf(class {}, this.owner) as Constructor;
  }

  private untyped(): Constructor {
    const blank = this.blank();
    this.library.Type(() => Object)(blank.prototype as object, this.key);
    return blank;
  }

  /** `undefined` if the user's code throws. */
  private read(
    blank: Constructor,
    sample: unknown,
    options: ClassTransformer.ClassTransformOptions,
  ): Properties | undefined {
    try {
      return this.library.plainToInstance(blank as new () => Properties, { [this.key]: sample }, options);
    } catch {
      return undefined;
    }
  }
}
