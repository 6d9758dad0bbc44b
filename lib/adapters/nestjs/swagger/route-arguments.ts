// Tested on @nestjs/common 11.2 and 12.7.
//
// A handler's parameters as Swagger is to see them: each that a pipe decodes has a placeholder for its type.
import type { Class } from '../../../language/classes.js';
import { getOrAdd } from '../../../language/maps.js';
import type { TypeSource } from '../../../registry/field-type.js';
import type { SerializeOptions } from '../../../serialize.js';
import { schemaSources } from '../../../serialize/for-adapters.js';
import { FieldsPipe, isOptionalByDefault } from '../fields-pipe.js';
import { FieldsValidationPipe } from '../fields-validation-pipe.js';
import { isObjectClass, isOwnClass } from '../own-classes.js';
import type { Placeholders, TypeUse } from './placeholders.js';

const ARGUMENTS = '__routeArguments__';
const TYPES = 'design:paramtypes';
const PIPES = '__pipes__';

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

/** What a `FieldsPipe` or a `FieldsValidationPipe` was given. */
interface PipeSettings {
  readonly as?: TypeSource | undefined;
  readonly expectedType?: unknown;
  readonly options?: SerializeOptions;
  readonly isOptional?: boolean | undefined;
}

interface Signature {
  readonly types: unknown[];
  readonly routeArguments: Record<string, RouteArgument>;
}

type ReadMember = (key: string, target: object, member?: string | symbol) => unknown;

export class RouteArguments {
  private readonly signatures = new Map<Class, Map<string | symbol, Signature>>();
  /** By the metadata itself, so that a controller and its parent show the same objects where they share them. */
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
    const known = getOrAdd(this.signatures, controller, () => new Map<string | symbol, Signature>());
    const { types, routeArguments } = getOrAdd(known, member, () => {
      const prototype = controller.prototype as object;
      const handler = Reflect.get(prototype, member) as object;
      return this.signatureOf(
        declared,
        (this.read(TYPES, prototype, member) ?? []) as unknown[],
        [controller, handler].flatMap((each) => settingsOfPipes(this.read(PIPES, each))),
      );
    });
    return key === TYPES ? types : routeArguments;
  }

  /** `around` has the pipes of the controller's and the handler's `@UsePipes`. */
  private signatureOf(
    declared: Signature['routeArguments'],
    emitted: readonly unknown[],
    around: readonly PipeSettings[],
  ): Signature {
    const types = [...emitted];
    const routeArguments = { ...declared };
    const all = Object.entries(declared)
      .sort(([, one], [, other]) => one.index - other.index)
      .flatMap(([key, argument]) => {
        const place = PLACES[key.split(':')[0] as string];
        return place
          ? [{ key, argument, place, use: findUse(argument, place, emitted[argument.index], around) }]
          : [];
      });
    const replace = (key: string, argument: RouteArgument, type: unknown, data: string | undefined): void => {
      types[argument.index] = type;
      const replacement = { index: argument.index, data };
      // A placeholder's name stands for its options too, which differ between controllers that have pipes.
      const isShared = around.length === 0 || data === argument.data;
      routeArguments[key] = isShared ? getOrAdd(this.replacements, argument, () => replacement) : replacement;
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

/** What the last pipe that reads a parameter takes it for, by the pipes' own order of preference. */
function findUse(
  argument: RouteArgument,
  place: string,
  emitted: unknown,
  around: readonly PipeSettings[],
): TypeUse | undefined {
  const source = schemaSources.get(argument.schema as object);
  const ownType = (type: unknown): Class | undefined =>
    !argument.schema && isOwnClass(type) && !(place === 'param' && argument.data && isObjectClass(type))
      ? type
      : undefined;
  // The app's pipe comes first, and its options cannot be seen.
  const pipes: PipeSettings[] = [{}, ...around, ...settingsOfPipes(argument.pipes)];
  for (const { as, expectedType, options, isOptional } of pipes.reverse()) {
    const type = as ?? source?.as ?? ownType(expectedType ?? emitted);
    if (type === undefined) continue;
    const given = { ...options, ...source };
    return {
      type,
      options: place === 'body' ? given : { ...given, coerce: given.coerce ?? true },
      isOptional:
        isOptional ?? isOptionalByDefault({ type: place, data: argument.data, schema: argument.schema }),
    };
  }
  return undefined;
}

function settingsOfPipes(pipes: unknown = []): PipeSettings[] {
  return (pipes as unknown[]).flatMap((pipe): PipeSettings | [] => {
    if (pipe instanceof FieldsPipe)
      return { as: pipe['type'], options: pipe['options'], isOptional: pipe['isOptional'] };
    if (pipe instanceof FieldsValidationPipe)
      return { as: pipe['typeToRead'], expectedType: pipe['expectedType'], options: pipe['readingOptions'] };
    return [];
  });
}
