import type { Class } from '../../language/classes.js';
import { isPlainObject, type Properties } from '../../language/objects.js';
import { className } from '../../language/wording.js';
import { settingsOf } from '../../registry/class-settings.js';
import { FieldError } from '../../registry/field-error.js';
import { layoutOf, type Layout } from '../../registry/layout.js';
import { isUnion } from '../../registry/tagged-classes.js';
import { DecodeError, decodeError } from '../../serialize/call/errors.js';
import { Run } from '../../serialize/call/run.js';
import { mergeInto } from '../../serialize/patch.js';
import type { ClassLoops } from '../../serialize/plan/class-loops.js';
import { surveyOfClass } from '../../serialize/plan/survey.js';
import { decodeField } from '../../serialize/reading/decode-field.js';
import { finishDraft } from '../../serialize/reading/finish-draft.js';
import { findGiven } from '../../serialize/reading/input-keys.js';
import { InstanceDraft } from '../../serialize/reading/instance-draft.js';
import { codecClash, transformable } from '../../serialize/transformable.js';
import { checkClass, convertersOf, purposeOf } from './field-rules.js';
import type { Call } from './hooks.js';
import { MAPPED_TYPE_ADVICE } from './lost-fields.js';

/** The draft of the instance that class-transformer has made. */
class Filling extends InstanceDraft {
  constructor(
    { plan, parts, plain, depth }: InstanceDraft,
    private readonly made: object,
  ) {
    super(plan, parts, plain, depth);
  }

  protected override allocate(): object {
    return this.made;
  }
}

/** Does to class-transformer's instance what `fromPlain` does to its own, or `patch` if it is an existing one. */
export function read(call: Call): void {
  const { source, result, options } = call;
  const layout = layoutOf(result);
  const name = className(layout.owner);
  if (!transformable.has(layout.owner.prototype as object)) refuseUnmarked(layout);
  checkClass(layout);
  const loops = convertersOf(call).findLoops(result);
  if (!loops)
    throw new FieldError('BAD_DECLARATION', `${name} declares no fields. Add @Field. ${MAPPED_TYPE_ADVICE}`);

  const run = new Run({ groups: options.groups, coerce: options.enableImplicitConversion });
  const isResponse = purposeOf(call) === 'response';
  try {
    if (call.isExisting) merge(loops, source as Properties, result, run);
    else fill(loops, isResponse ? valuesOf(source, loops) : source, result, run);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    // The marks of the http-errors package, by which NestJS, Express and Koa answer 400 and not 500.
    if (!isResponse) throw Object.assign(error, { status: 400, statusCode: 400, expose: true });
    throw new FieldError(
      'ENCODE',
      `@SerializeOptions({ type }) reads the response into ${name} first. Return an instance, or toPlain(value, { as }). ${error.message}`,
      { cause: error },
    );
  }
}

export function refuseUnmarked(layout: Layout): never {
  checkClass(layout);
  const name = className(layout.owner);
  throw new FieldError(
    'BAD_DECLARATION',
    `${name} derives from a @Transformable class, but class-transformer would copy any key of it. Put @Transformable on ${name} too, and no @Expose.`,
  );
}

/** Refuses a class whose instances only its `construct` may make. */
export function checkNotConstructed(owner: Class): void {
  if (!settingsOf(layoutOf(owner)).constructed) return;
  throw new FieldError(
    'BAD_DECLARATION',
    `${className(owner)} is built by its construct, but class-transformer calls new itself. Use fromPlain, clone or FieldsPipe, or hold it in a declared field.`,
  );
}

function fill(loops: ClassLoops, plain: object, instance: object, run: Run): void {
  const name = className(loops.owner);
  if (loops.plan().settings.codec) throw codecClash(loops.owner);
  if (isUnion(loops.plan().layout)) {
    throw new FieldError(
      'BAD_DECLARATION',
      `${name} stands for its tagged subclasses, but class-transformer has made it before the tag is read. Use fromPlain or FieldsPipe, or hold it in a declared field.`,
    );
  }
  surveyOfClass(loops);
  run.isDrafting = true;
  try {
    const draft = loops.reader()(plain, run, 0);
    if (draft instanceof InstanceDraft) finishDraft(new Filling(draft, instance), run);
  } catch (error) {
    run.crashed(error);
  }
  if (run.failures > 0) throw decodeError(run, name);
}

/** The existing object is often a blank one, so a required field must have a value from one side or the other. */
function merge(loops: ClassLoops, plain: Properties, instance: object, run: Run): void {
  const plan = loops.plan();
  for (const wire of plan.read) {
    if (!wire.isRequired || wire.nested || !run.includes(wire.groups)) continue;
    if (findGiven(plan, wire, plain, run) === undefined && wire.field.get(instance) === undefined)
      decodeField(wire, undefined, run, 0);
  }
  mergeInto(instance, plain, run, loops.converters);
}

/** An entity may keep its values behind getters, which a search through its keys would miss. */
function valuesOf(response: object, loops: ClassLoops): object {
  const { byKey, needsKeyMatching } = loops.plan();
  if (isPlainObject(response) || !needsKeyMatching) return response;
  return {
    ...response,
    ...Object.fromEntries([...byKey.keys()].map((key) => [key, (response as Properties)[key]])),
  };
}
