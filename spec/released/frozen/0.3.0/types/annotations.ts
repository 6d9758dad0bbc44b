import {
  annotate,
  annotationsOf,
  defineAnnotation,
  defineClassAnnotation,
  defineFields,
  defineMethodAnnotation,
  fields,
  getMethods,
  type Annotation,
  type MethodRef,
} from 'declared-fields';
import { typeOf } from './same-type.js';

const Table = defineClassAnnotation<{ name: string }>('Table');
const Entity = defineClassAnnotation('Entity', { inherited: false });
const Unique = defineClassAnnotation<string[]>('Unique', { repeatable: true });
const Column = defineAnnotation<{ length: number }, string>('Column', { exposes: false });
const Trimmed = defineAnnotation<void, string>('Trimmed');
const Marker = defineAnnotation('Marker');
const Index = defineAnnotation<string>('Index', { repeatable: true, required: true });
const BeforeSave = defineMethodAnnotation('BeforeSave');
const Route = defineMethodAnnotation<string>('Route', { repeatable: true });

@Table({ name: 'users' })
@Entity()
@Unique(['a'])
export abstract class User<Key extends string = string> {
  @Column({ length: 1 }) @Index('a') @Index('b') @Marker @Trimmed email = '';
  @Column({ length: 1 }) @Trimmed role?: 'a' | 'b' | null;
  @Column({ length: 1 }) @Trimmed @Marker key!: Key;
  @Column({ length: 1 }) @Trimmed @Marker private hidden = '';
  @Column({ length: 1 }) @Marker static table = '';
  @Column({ length: 1 }) @Trimmed get computed() {
    return this.hidden;
  }
  private constructor() {}
  @BeforeSave @Route('/') touch(_at: Date) {}
  @BeforeSave() private async check<T>(_value: T) {}
  @BeforeSave static create() {}
}
declare const user: User;

typeOf(annotationsOf(User).getAnnotation(Table)).is<{ name: string }>();
typeOf(annotationsOf(user).findAnnotation(Unique)).is<readonly string[][] | undefined>();
typeOf(fields(User).email.getAnnotation(Index)).is<readonly string[]>();
typeOf(fields(User).email.getAnnotation(Column)).is<{ length: number }>();
typeOf(fields(User).email.hasAnnotation(Marker)).is<boolean>();
typeOf(Marker).is<Annotation<void>>();
typeOf(getMethods(user, { annotatedWith: Route, static: false })[0].getAnnotation(Route)).is<
  readonly string[]
>();
typeOf(getMethods(User)[0].invoke(user, 1)).is<unknown>();
export const methods: readonly MethodRef<User>[] = getMethods(user);
typeOf(annotate(User, [Table({ name: '' })], { touch: [BeforeSave(), Route('/')] })).is<typeof User>();
defineFields(User, { email: { annotations: [Column({ length: 1 }), Index('a'), Trimmed()] } });

export class Misplaced {
  // @ts-expect-error only on strings
  @Column({ length: 1 }) a = 1;
  // @ts-expect-error also bare
  @Trimmed b = 1;
  // @ts-expect-error it may be a number
  @Column({ length: 1 }) c: string | number = 1;
  // @ts-expect-error it needs a value
  @Index d = '';
  // @ts-expect-error one value at a time
  @Index(['a']) e = '';
  // @ts-expect-error for fields
  @Column({ length: 1 }) f() {}
  // @ts-expect-error for methods
  @BeforeSave g = () => {};
  // @ts-expect-error also when called
  @BeforeSave() h = '';
  // @ts-expect-error a getter is no method
  @BeforeSave() get i() {
    return '';
  }
  // @ts-expect-error it needs a value
  @Route j() {}
  // @ts-expect-error for classes
  @Entity() k() {}
  // @ts-expect-error also when static
  @Entity() static l = '';
  // @ts-expect-error also on a static method
  @Entity() static m() {}
  // @ts-expect-error parameters cannot be annotated
  n(@BeforeSave() _value: string) {}
}

// @ts-expect-error it needs its parentheses
@Entity
export class Bare {}
// @ts-expect-error for methods
@BeforeSave()
export class WithMethodAnnotation {}
// @ts-expect-error also bare
@BeforeSave
export class WithBareMethodAnnotation {}
// @ts-expect-error for fields
@Marker()
export class WithFieldAnnotation {}

// @ts-expect-error for methods
annotate(User, [BeforeSave()]);
// @ts-expect-error for classes
annotate(User, [], { touch: [Entity()] });
// @ts-expect-error it must be a literal, since it changes the type
defineAnnotation('A', { repeatable: Boolean(1) });
// @ts-expect-error only a class annotation can stay behind
defineMethodAnnotation('A', { inherited: false });
// @ts-expect-error methods have no type
getMethods(User, { type: String });
