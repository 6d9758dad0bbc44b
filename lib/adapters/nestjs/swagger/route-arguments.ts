// Tested on @nestjs/common 11.2 and 12.7.
//
// A handler's parameters as Swagger is to see them: each that `FieldsPipe` decodes has a placeholder for its type.
import type { Class } from '../../../language/classes.js';
import { getOrAdd } from '../../../language/maps.js';
import { schemaSources } from '../../../serialize/for-adapters.js';
import { FieldsPipe } from '../fields-pipe.js';
import { isObjectClass, isOwnClass } from '../own-classes.js';
import type { Placeholders, TypeUse } from './placeholders.js';

const ARGUMENTS = '__routeArguments__';
const TYPES = 'design:paramtypes';

/** An argument's key starts with one of NestJS's `RouteParamtypes`. */
const PLACES: Readonly<Record<string, string | undefined>> = {
  3: 'body',
  4: 'query',
  5: 'param',
};

/** What `@Body`, `@Query` and `@Param` leave. */
interface RouteArgument {
  readonly index: number;
  readonly data?: string | undefined;
  readonly pipes?: readonly unknown[];
  readonly schema?: unknown;
}

interface Signature {
  readonly types: unknown[];
  readonly routeArguments: Record<string, RouteArgument>;
}

type ReadMember = (key: string, target: object, member: string | symbol) => unknown;

export class RouteArguments {
  /** By the metadata itself, so that a controller and its parent show the same objects where they share them. */
  private readonly signatures = new Map<object, Signature>();
  private readonly replacements = new Map<RouteArgument, RouteArgument>();

  constructor(
    private readonly placeholders: Placeholders,
    private readonly read: ReadMember,
  ) {}

  /** What Swagger gets for a member's metadata. It asks a controller for the arguments, and its instance for the types. */
  shown(key: unknown, value: unknown, target: object, member: string | symbol): unknown {
    if (key !== ARGUMENTS && key !== TYPES) return value;
    const controller = (key === TYPES ? target.constructor : target) as Class;
    const declared = this.read(ARGUMENTS, controller, member) as Signature['routeArguments'] | undefined;
    if (!declared) return value;
    const { types, routeArguments } = getOrAdd(this.signatures, declared, () =>
      this.signatureOf(
        declared,
        (this.read(TYPES, controller.prototype as object, member) ?? []) as unknown[],
      ),
    );
    return key === TYPES ? types : routeArguments;
  }

  private signatureOf(declared: Signature['routeArguments'], emitted: readonly unknown[]): Signature {
    const types = [...emitted];
    const routeArguments = { ...declared };
    const all = Object.entries(declared)
      .sort(([, one], [, other]) => one.index - other.index)
      .flatMap(([key, argument]) => {
        const place = PLACES[key.split(':')[0] as string];
        return place
          ? [{ key, argument, place, use: findUse(argument, place, emitted[argument.index]) }]
          : [];
      });
    const replace = (key: string, argument: RouteArgument, type: unknown, data: string | undefined): void => {
      types[argument.index] = type;
      routeArguments[key] = getOrAdd(this.replacements, argument, () => ({ index: argument.index, data }));
    };

    for (const { key, argument, place, use } of all) {
      if (use) {
        const type = this.placeholders.classFor(use);
        // A whole query goes under its placeholder's name, and is later spread into its keys.
        replace(key, argument, type, argument.data || (place === 'body' ? undefined : type.name));
      } else if (isOwnClass(emitted[argument.index]) && !argument.schema) {
        // Another pipe looks the object up by this text.
        types[argument.index] = String;
      }
    }

    // Swagger leaves out a body that is taken key by key.
    const bodies = all.filter(({ place }) => place === 'body');
    const first = bodies.find(({ use }) => use);
    if (first && bodies.every(({ argument }) => argument.data)) {
      const keys = new Map(bodies.map(({ argument, use }) => [argument.data as string, use]));
      this.replacements.delete(first.argument);
      replace(first.key, first.argument, this.placeholders.classFor({ keys }), undefined);
    }
    return { types, routeArguments };
  }
}

/** What `FieldsPipe` reads for a parameter, by the same order of preference. */
function findUse(argument: RouteArgument, place: string, emitted: unknown): TypeUse | undefined {
  const pipe = argument.pipes?.filter((each) => each instanceof FieldsPipe).at(-1);
  const source = schemaSources.get(argument.schema as object);
  const isByEmitted =
    !argument.schema &&
    isOwnClass(emitted) &&
    !(place === 'param' && argument.data && isObjectClass(emitted));
  const type = pipe?.['type'] ?? source?.as ?? (isByEmitted ? emitted : undefined);
  if (type === undefined) return undefined;
  const given = { ...pipe?.['options'], ...source };
  return {
    type,
    options: place === 'body' ? given : { ...given, coerce: given.coerce ?? true },
    isOptional: pipe?.['isOptional'] === true,
  };
}
