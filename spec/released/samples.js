// Generic declarations are compared at sample types. Left generic, two conditional types match only while
// they are spelt alike, and a harmless new branch would count as a break.

/** The classes that the samples name. */
export const SAMPLE_CLASSES = `
declare class Sample { static first: Sample; label: string; inner?: Sample; method(): void }
declare class SampleEnum extends Enum { extra: number }`;

/** By constraint. Each list reaches the constraint's full width, so that a tighter one fails. */
const SAMPLES = {
  unknown: ['Sample', 'unknown'],
  boolean: ['true', 'false', 'boolean'],
  object: ['Sample', 'object'],
  string: ["'inner.label'", 'string'],
  AnyMethod: ['() => void', 'AnyMethod'],
  Class: ['typeof Sample', 'Class'],
  Enum: ['SampleEnum', 'Enum'],
  FieldOptions: ['{ type: typeof String; min: 1 }', '{ transient: true }', 'FieldOptions'],
  Indexable: ["{ 'inner.label': string }", 'Indexable'],
  Literal: ["'a' | 1", 'Literal'],
  OtherOptions: ['{ required: false }', '{ transient: true }', 'OtherOptions'],
  Presence: ["'unsaid'", "'said'", "'transient'", 'Presence'],
  PropertyKey: ["'label'", 'PropertyKey'],
  TypeSource: [
    ...['String', 'Number', 'Boolean', 'BigInt', 'Date', 'Object', 'Sample'].map((name) => `typeof ${name}`),
    'Class<unknown>',
    'CustomType',
    'CustomType<Sample>',
    'readonly [typeof Sample]',
    '(typeof Date)[][]',
    '() => typeof Sample',
  ],
  '[ Class, Class, ...Class[] ]': ['[typeof Sample, typeof SampleEnum]', '[Class, Class, ...Class[]]'],
  'Class | (() => Class)': ['typeof Sample', '() => typeof Sample', 'Class | (() => Class)'],
  'FieldName<T>': ["'label' & FieldName<T>", 'FieldName<T>'],
  'PropertyKey | MemberContext<unknown>': ["'label'", 'MemberContext<unknown>'],
  'Readonly<Record<string, Literal>>': ["{ A: 'a'; B: 1 }", 'Readonly<Record<string, Literal>>'],
  'Readonly<Record<string, Class | (() => Class)>>': [
    '{ a: typeof Sample; b: () => typeof SampleEnum }',
    'Readonly<Record<string, Class | (() => Class)>>',
  ],
};

/** By declaration, for one that tells more types apart than its constraint does. */
const OWN_SAMPLES = {
  Plain: [
    ...[
      'string',
      'number',
      'boolean',
      'null',
      'undefined',
      'bigint',
      'Date',
      'SampleEnum',
      'Sample',
      'unknown',
    ],
    ...['Map<number, Date>', 'Set<Date>', 'readonly Date[]', '{ readonly at?: Date | null }'],
  ],
};

function samplesOf(constraint) {
  const text = constraint?.getText().replace(/\s+/g, ' ') ?? 'unknown';
  if (!SAMPLES[text]) throw new Error(`samples.js has no samples for the constraint ${text}`);
  return SAMPLES[text];
}

/** Ways to fill a declaration's type parameters, each as aliases: `type T = Sample; type Name = 'label';`. */
export function instantiationsOf({ name, typeParameters = [] }) {
  const lists = typeParameters.map(({ constraint }) => OWN_SAMPLES[name?.text] ?? samplesOf(constraint));
  return Array.from({ length: Math.max(1, ...lists.map((list) => list.length)) }, (_, turn) =>
    typeParameters
      .map((parameter, at) => `type ${parameter.name.text} = ${lists[at][turn % lists[at].length]};`)
      .join(' '),
  );
}
