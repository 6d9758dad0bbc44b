// Writes a program that uses today's package in each way that the released declarations allow. From
//   declare function getSuperclass(target: Target): Class | undefined;
// comes
//   gives<Class | undefined>()(getSuperclass(some<Target>()));
//
// Assigning a whole export to its released type would prove less: tsc compares the parameters of methods both
// ways, erases the generics of overloads, and lets an optional parameter or member vanish.
//
// An exported name in a released declaration means today's, as it does for a user who upgrades, and is itself
// compared member by member. So brands and #private members never meet a second copy of themselves.
import ts from 'typescript';
import { isType } from './released-api.js';
import { instantiationsOf, SAMPLE_CLASSES } from './samples.js';

/** Types that only the library makes values of. They may gain required members. */
const ONLY_READ = [
  'Annotated',
  'Annotation',
  'AnyFieldDecorator',
  'Catalog',
  'ClassAnnotation',
  'CustomType',
  'Example',
  'FieldDecorator',
  'FieldPath',
  'FieldRef',
  'Fields',
  'FieldsSchema',
  'MethodAnnotation',
  'MethodRef',
  'Schema',
  'StaticFields',
  'StrictFieldDecorator',
  'WireFieldDescription',
];

/** Types that may widen: those that users hand in, and the error codes. Any other must hold both ways. */
const MAY_WIDEN = [
  'Codec',
  'DataClassSettings',
  'FieldDefinition',
  'FieldErrorCode',
  'FieldFilter',
  'FieldsPipeOptions',
  'FieldsValidationPipeOptions',
  'JsonSchemaOptions',
  'MethodFilter',
  'Resolver',
  'ReturnsOptions',
  'SerializeOptions',
  'WriteOptions',
];

/** Unions that only the library makes values of, and that are documented to gain kinds. Each with the key that tells its kinds apart. */
const MAY_GAIN_KINDS = { CodedIssue: 'code', TypeDescription: 'kind' };

/** Types that are not exported, and are branded or may gain kinds. A user gets their values from today's package alone. */
const FROM_TODAY = {
  AnnotationKey: `type AnnotationKey<Value = unknown> =
    Pick<Annotation<Value>, 'name' | Extract<keyof Annotation<Value>, symbol>>;`,
  IssueKind: `type IssueKind<Issue = CodedIssue> =
    Issue extends CodedIssue ? Pick<Issue, 'code' | 'params'> : never;`,
};
const PATH_SELECTOR = `{
  gives<FieldPath<Sample, string>>()(getPath(Sample, (object) => object.inner.label));
  gives<FieldPath<Sample, string>>()(getPath<Sample, string>(Sample, (object) => object.label));
}`;

/** The types of other packages that the declarations mention. */
const NEIGHBOURS = `
import type {
  ArgumentMetadata, CallHandler, ExecutionContext, INestApplication, NestInterceptor, PipeTransform, ValidationPipe,
  ValidationPipeOptions,
} from '@nestjs/common';
import type { OpenAPIObject, SwaggerDocumentOptions } from '@nestjs/swagger';
import type { Observable } from 'rxjs';`;

/** `gives` is `accept` for what the library hands out, where a new `any` would pass for every type. */
const HELPERS = `
declare const VALUE: unique symbol;
declare function some<T>(): T;
declare function accept<T>(value: T): void;
declare function gives<T>(): <Actual extends T>(
  value: Actual, ...none: 0 extends 1 & T ? [] : 0 extends 1 & NoInfer<Actual> ? [becameAny: never] : []
) => void;`;

const oneLine = (code) => code.replace(/\s+/g, ' ');
const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const angled = (list) => (list.length > 0 ? `<${list.join(', ')}>` : '');
const namesOf = (nodes = []) => nodes.map(({ name }) => name.text);
const constrained = ({ name, constraint }) => `${name.text} extends ${constraint?.getText() ?? 'unknown'}`;
const isBrand = ({ name }) => ['#private', '[VALUE]'].includes(name?.getText());
const typeText = (node) => node.getText().replace(/\bthis\b/g, 'Self');
const atSamples = (node, uses) =>
  instantiationsOf(node).flatMap((aliases) => uses.map((use) => `{ ${aliases} ${use} }`));

/** Options are spelt out, since only an object literal is refused for a key that is gone, or that an overload lacks. */
function argumentFor(api, parameter) {
  const type = typeText(parameter.type);
  if (parameter.dotDotDotToken) return `...some<${type}>()`;
  const options = api.optionKeysOf(parameter).map((key) => `${key}: some<${type}>().${key}`);
  return options.length > 0 ? `{ ${options.join(', ')} }` : `some<${type}>()`;
}

/** Calls with each allowed number of arguments and type arguments, and with `undefined` for what is optional. */
function calls(api, callee, signature, returns = typeText(signature.type)) {
  if (returns === 'FieldPath<T, Value>') return [PATH_SELECTOR];
  const parameters = signature.parameters.filter(({ name }) => name.text !== 'this');
  const all = parameters.map((parameter) => argumentFor(api, parameter));
  const required = parameters.filter(({ questionToken }) => !questionToken).length;
  const lists = Array.from({ length: all.length - required + 1 }, (_, more) => all.slice(0, required + more));
  lists.push(all.map((argument, at) => (at < required ? argument : 'undefined')));
  const generics = signature.typeParameters ?? signature.parent.typeParameters?.filter(() => !signature.type);
  // Through a generic alias, since `Options['each']` is no type where a sample or a default lacks that key.
  const result = `type Result${angled(generics?.map(constrained) ?? [])} = ${returns};`;
  const call = (typeArguments, list) =>
    `${result} gives<Result${angled(namesOf(generics))}>()(${callee}${angled(namesOf(typeArguments))}(${list}));`;
  const uses = lists.map((list) => call(generics, list));
  const given = generics?.filter((each) => !each.default) ?? [];
  if (given.length > 0 && given.length < generics.length) {
    const defaults = generics
      .slice(given.length)
      .map((each) => `type ${each.name.text} = ${each.default.getText()};`);
    uses.push(`{ ${defaults.join(' ')} ${call(given, all)} }`);
  }
  return atSamples(signature, uses);
}

function memberUses(api, subject, member) {
  if (isBrand(member) || has(member, ts.ModifierFlags.Private)) return [];
  if (ts.isCallSignatureDeclaration(member)) return calls(api, subject, member);
  const self = member.parameters?.find(({ name }) => name.text === 'this');
  const owner = self ? `some<typeof ${subject} & ${typeText(self.type)}>()` : subject;
  const key = ts.isIdentifier(member.name) ? `'${member.name.text}'` : member.name.getText();
  const value = `${owner}[${key.replace(/^\[(.*)\]$/, '$1')}]`;
  if (ts.isMethodSignature(member) || ts.isMethodDeclaration(member)) return calls(api, value, member);
  if (member.questionToken) return [`gives<(${typeText(member.type)}) | undefined>()(${value});`];
  const isWritable = !ts.isGetAccessor(member) && !has(member, ts.ModifierFlags.Readonly);
  return [
    ...reads(api, value, member.type),
    ...(isWritable ? [`${value} = some<${typeText(member.type)}>();`] : []),
  ];
}

/** Uses a value as a released type, an interface or what one extends. */
function reads(api, value, type) {
  if (ts.isIntersectionTypeNode(type) && type.types.every(ts.isTypeReferenceNode))
    return type.types.flatMap((part) => reads(api, value, part));
  if (ts.isFunctionTypeNode(type)) return calls(api, value, type);
  if (type.members) {
    return [
      ...parentsOf(type).flatMap((parent) => reads(api, value, parent)),
      ...type.members.flatMap((member) => memberUses(api, value, member)),
    ];
  }
  const name = type.getText();
  const hidden = !api.exported.includes(name) && api.declarationsOf(name).find(ts.isInterfaceDeclaration);
  return hidden ? reads(api, value, hidden) : [`gives<${typeText(type)}>()(${value});`];
}

function parentsOf({ heritageClauses = [] }) {
  return heritageClauses.flatMap(({ types }) => [...types]);
}

function classUses(api, node, self) {
  const name = node.name.text;
  const concrete = has(node, ts.ModifierFlags.Abstract) ? `(class extends ${name} {})` : name;
  const uses = node.members.flatMap((member) => {
    if (ts.isConstructorDeclaration(member)) return calls(api, `new ${concrete}`, member, self);
    return memberUses(api, has(member, ts.ModifierFlags.Static) ? name : 'some<Self>()', member);
  });
  const inherited = parentsOf(node).flatMap((parent) => reads(api, 'some<Self>()', parent));
  const creation = node.members.some(ts.isConstructorDeclaration) ? '' : 'new Child();';
  return [...uses, ...inherited, `class Child extends ${self} {} ${creation}`];
}

/** Each kind is still there, with the members that it had. */
function kindUses(api, type, key) {
  if (ts.isIntersectionTypeNode(type)) return type.types.flatMap((part) => kindUses(api, part, key));
  const union = [type, api.declarationsOf(type.getText())[0]?.type].find(
    (each) => each && ts.isUnionTypeNode(each),
  );
  if (!union) return reads(api, 'some<Self>()', type);
  return union.types.flatMap((variant) => {
    const kind = variant.members.find(({ name }) => name.text === key).type.getText();
    return [
      `accept<Self['${key}']>(some<${kind}>());`,
      ...reads(api, `some<Self & { ${key}: ${kind} }>()`, variant),
    ];
  });
}

function typeUses(api, node, self) {
  const name = node.name.text;
  if (name in MAY_GAIN_KINDS) return kindUses(api, node.type, MAY_GAIN_KINDS[name]);
  // Spelt out in place, a conditional type would not be taken apart over a union.
  if (node.type && ts.isConditionalTypeNode(node.type))
    return [`gives<Released${self}>()(some<Self>());`, `accept<Self>(some<Released${self}>());`];
  const uses = MAY_WIDEN.includes(name)
    ? namesOf(node.members).map((key) => `accept<keyof Self>('${key}');`)
    : reads(api, 'some<Self>()', node.type ?? node);
  if (ONLY_READ.includes(name)) return uses;
  const parents = parentsOf(node).map((parent) => `accept<keyof Self>(some<keyof ${parent.getText()}>());`);
  return [...uses, ...parents, `accept<Self>(some<Released${self}>());`];
}

/** A type argument that is left out must mean what it did. */
function defaultUses({ name, typeParameters = [] }) {
  return typeParameters.flatMap((parameter, at) => {
    if (!parameter.default) return [];
    const given = namesOf(typeParameters.slice(0, at));
    const defaults = typeParameters.slice(at).map((each) => each.default.getText());
    const [short, long] = [given, [...given, ...defaults]].map((list) => name.text + angled(list));
    // A `TypeSource` is handed in, and may widen.
    const back = defaults.includes('TypeSource') ? '' : `accept<${long}>(some<${short}>());`;
    return [`accept<${short}>(some<${long}>()); ${back}`];
  });
}

function usesOf(api, node) {
  const name = node.name.text;
  if (ts.isFunctionDeclaration(node)) return calls(api, name, node);
  if (ts.isVariableDeclaration(node)) return reads(api, name, node.type);
  const self = name + angled(namesOf(node.typeParameters));
  const uses = [...(isType(node) ? typeUses : classUses)(api, node, self), ...defaultUses(node)];
  return atSamples(
    node,
    uses.map((use) => `type Self = ${self}; ${use}`),
  );
}

/** Types that were not exported stay as they were. An exported one makes way for today's: `ReleasedCodec`. */
function restate(api, node) {
  const name = node.name.text;
  if (name in FROM_TODAY) return FROM_TODAY[name];
  return api.exported.includes(name) ? node.getText().replace(name, `Released${name}`) : node.getText();
}

/** Each name comes from the first of these entry points that exports it. */
function importsFrom(entryPoints) {
  return entryPoints.map(({ specifier, names }, at) => {
    const taken = entryPoints.slice(0, at).flatMap((each) => each.names);
    return [specifier, `import { ${names.filter((name) => !taken.includes(name))} } from '${specifier}';`];
  });
}

/** The lines of one entry point's program, each with the name of the export, declaration or entry point that it is about. */
export function writeUses(api, entryPoint) {
  const lines = [
    ...importsFrom([...new Set([entryPoint, ...api.entryPoints])]),
    ['helpers', NEIGHBOURS + HELPERS + SAMPLE_CLASSES],
    ...api.declarations.filter(isType).map((node) => [node.name.text, restate(api, node)]),
    ...entryPoint.nodes.flatMap((node) =>
      [...new Set(usesOf(api, node))].map((use) => [node.name.text, use]),
    ),
  ];
  return lines.map(([about, code]) => ({ about, code: oneLine(code) }));
}
