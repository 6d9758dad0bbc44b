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
import { declarations, declarationsOf, entryPoints, isType, optionKeysOf } from './released-api.js';
import { instantiationsOf, SAMPLE_CLASSES } from './samples.js';

/** Types that only the library makes values of. They may gain required members. */
const ONLY_READ = [
  'Annotation',
  'AnyFieldDecorator',
  'Catalog',
  'CustomType',
  'Example',
  'FieldDecorator',
  'FieldPath',
  'FieldRef',
  'Fields',
  'Schema',
  'StaticFields',
];

/** Types that may widen: those that users hand in, and the error codes. Any other must hold both ways. */
const MAY_WIDEN = [
  'Codec',
  'FieldDefinition',
  'FieldErrorCode',
  'FieldFilter',
  'Resolver',
  'SerializeOptions',
];

/** The two branded types that are not exported. A user gets their values from today's package alone. */
const ANNOTATION_KEY = `type AnnotationKey<Value = unknown> =
  Pick<Annotation<Value>, 'name' | Extract<keyof Annotation<Value>, symbol>>;`;
const PATH_SELECTOR = `{
  gives<FieldPath<Sample, string>>()(getPath(Sample, (object) => object.inner.label));
  gives<FieldPath<Sample, string>>()(getPath<Sample, string>(Sample, (object) => object.label));
}`;

/** `gives` is `accept` for what the library hands out, where a new `any` would pass for every type. */
const HELPERS = `
declare const VALUE: unique symbol;
declare function some<T>(): T;
declare function accept<T>(value: T): void;
declare function gives<T>(): <Actual extends T>(
  value: Actual, ...none: 0 extends 1 & T ? [] : 0 extends 1 & NoInfer<Actual> ? [becameAny: never] : []
) => void;`;

const exported = entryPoints.flatMap(({ names }) => names);
const oneLine = (code) => code.replace(/\s+/g, ' ');
const has = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const angled = (list) => (list.length > 0 ? `<${list.join(', ')}>` : '');
const namesOf = (nodes = []) => nodes.map(({ name }) => name.text);
const isBrand = ({ name }) => ['#private', '[VALUE]'].includes(name?.getText());
const typeText = (node) => node.getText().replace(/\bthis\b/g, 'Self');
const atSamples = (node, uses) =>
  instantiationsOf(node).flatMap((aliases) => uses.map((use) => `{ ${aliases} ${use} }`));

/** Options are spelt out, since only an object literal is refused for a key that is gone. */
function argumentFor(parameter) {
  const type = typeText(parameter.type);
  if (parameter.dotDotDotToken) return `...some<${type}>()`;
  const options = optionKeysOf(parameter).map((key) => `${key}: some<${type}>().${key}`);
  return options.length > 0 ? `{ ${options.join(', ')} }` : `some<${type}>()`;
}

/** Calls with each allowed number of arguments and type arguments, and with `undefined` for what is optional. */
function calls(callee, signature, returns = typeText(signature.type)) {
  if (returns === 'FieldPath<T, Value>') return [PATH_SELECTOR];
  const parameters = signature.parameters.filter(({ name }) => name.text !== 'this');
  const all = parameters.map(argumentFor);
  const required = parameters.filter(({ questionToken }) => !questionToken).length;
  const lists = Array.from({ length: all.length - required + 1 }, (_, more) => all.slice(0, required + more));
  lists.push(all.map((argument, at) => (at < required ? argument : 'undefined')));
  const generics = signature.typeParameters ?? signature.parent.typeParameters?.filter(() => !signature.type);
  const uses = lists.map((list) => `gives<${returns}>()(${callee}${angled(namesOf(generics))}(${list}));`);
  const given = generics?.filter((each) => !each.default) ?? [];
  if (given.length > 0 && given.length < generics.length) {
    const defaults = generics
      .slice(given.length)
      .map((each) => `type ${each.name.text} = ${each.default.getText()};`);
    uses.push(`{ ${defaults.join(' ')} gives<${returns}>()(${callee}${angled(namesOf(given))}(${all})); }`);
  }
  return atSamples(signature, uses);
}

function memberUses(subject, member) {
  if (isBrand(member)) return [];
  if (ts.isCallSignatureDeclaration(member)) return calls(subject, member);
  const self = member.parameters?.find(({ name }) => name.text === 'this');
  const owner = self ? `some<typeof ${subject} & ${typeText(self.type)}>()` : subject;
  const key = ts.isIdentifier(member.name) ? `'${member.name.text}'` : member.name.getText();
  const value = `${owner}[${key.replace(/^\[(.*)\]$/, '$1')}]`;
  if (ts.isMethodSignature(member) || ts.isMethodDeclaration(member)) return calls(value, member);
  if (member.questionToken) return [`gives<(${typeText(member.type)}) | undefined>()(${value});`];
  const isWritable = !ts.isGetAccessor(member) && !has(member, ts.ModifierFlags.Readonly);
  return [
    ...reads(value, member.type),
    ...(isWritable ? [`${value} = some<${typeText(member.type)}>();`] : []),
  ];
}

/** Uses a value as a released type, an interface or what one extends. */
function reads(value, type) {
  if (ts.isIntersectionTypeNode(type) && type.types.every(ts.isTypeReferenceNode))
    return type.types.flatMap((part) => reads(value, part));
  if (ts.isFunctionTypeNode(type)) return calls(value, type);
  if (type.members) {
    return [
      ...parentsOf(type).flatMap((parent) => reads(value, parent)),
      ...type.members.flatMap((member) => memberUses(value, member)),
    ];
  }
  const name = type.getText();
  const hidden = !exported.includes(name) && declarationsOf(name).find(ts.isInterfaceDeclaration);
  return hidden ? reads(value, hidden) : [`gives<${typeText(type)}>()(${value});`];
}

function parentsOf({ heritageClauses = [] }) {
  return heritageClauses.flatMap(({ types }) => [...types]);
}

function classUses(node, self) {
  const name = node.name.text;
  const uses = node.members.flatMap((member) => {
    if (ts.isConstructorDeclaration(member)) return calls(`new ${name}`, member, self);
    return memberUses(has(member, ts.ModifierFlags.Static) ? name : 'some<Self>()', member);
  });
  const inherited = parentsOf(node).flatMap((parent) => reads('some<Self>()', parent));
  const creation = node.members.some(ts.isConstructorDeclaration) ? '' : 'new Child();';
  return [...uses, ...inherited, `class Child extends ${self} {} ${creation}`];
}

function typeUses(node, self) {
  const name = node.name.text;
  const uses = MAY_WIDEN.includes(name)
    ? namesOf(node.members).map((key) => `accept<keyof Self>('${key}');`)
    : reads('some<Self>()', node.type ?? node);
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

function usesOf(node) {
  const name = node.name.text;
  if (ts.isFunctionDeclaration(node)) return calls(name, node);
  if (ts.isVariableDeclaration(node)) return reads(name, node.type);
  const self = name + angled(namesOf(node.typeParameters));
  const uses = [...(isType(node) ? typeUses : classUses)(node, self), ...defaultUses(node)];
  return atSamples(
    node,
    uses.map((use) => `type Self = ${self}; ${use}`),
  );
}

/** Types that were not exported stay as they were. An exported one makes way for today's: `ReleasedCodec`. */
function restate(node) {
  const name = node.name.text;
  if (name === 'AnnotationKey') return ANNOTATION_KEY;
  return exported.includes(name) ? node.getText().replace(name, `Released${name}`) : node.getText();
}

/** The program's lines, each with the name of the export, declaration or entry point that it is about. */
export function writeUses() {
  const lines = [
    ...entryPoints.map(({ specifier, names }) => [specifier, `import { ${names} } from '${specifier}';`]),
    ['helpers', HELPERS + SAMPLE_CLASSES],
    ...declarations.filter(isType).map((node) => [node.name.text, restate(node)]),
    ...exported.flatMap((name) =>
      [...new Set(declarationsOf(name).flatMap(usesOf))].map((use) => [name, use]),
    ),
  ];
  return lines.map(([about, code]) => ({ about, code: oneLine(code) }));
}
