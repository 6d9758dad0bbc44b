import { describeType, getFields } from 'declared-fields';
import { wireFieldsOf } from 'declared-fields/serialize';

function isMergedInto(type) {
  const { kind, element } = describeType(type);
  return kind === 'nullable' ? isMergedInto(element) : kind === 'class' || kind === 'oneOf';
}

/**
 * A patch that names one field of an instance, or of one that lies inside it. Gives its data, the fields that lead to
 * that instance, and the name and value.
 */
export function smallPatch(root, options, dice) {
  const way = [];
  let object = root;
  for (;;) {
    const inner = getFields(object).filter(
      (field) => field.type && isMergedInto(field.type) && field.get(object),
    );
    if (inner.length === 0 || dice.oneIn(4)) break;
    way.push([object, dice.pick(...inner)]);
    object = way.at(-1)[1].get(object);
  }
  const offered = [
    ['guarded', 7],
    ['title', 'new'],
    ['password', 'new'],
    ['kept', 2],
    ['#cents', 9],
  ];
  const [name, value] = dice.pick(
    ...offered.filter(([each]) => getFields(object).some((field) => field.name === each)),
  );

  // A flattened field has no key, so the key of what it holds is looked up from the class around it.
  const steps = [...way, [object, getFields(object).find((field) => field.name === name)]];
  const keys = [];
  let holders = [];
  for (const [index, [, field]] of steps.entries()) {
    if (field.options.flatten) {
      holders.push(field);
      continue;
    }
    const [around] = steps[index - holders.length];
    const isIt = (each) =>
      each.field === field && (each.holders ?? []).every((holder, at) => holder === holders[at]);
    keys.push(wireFieldsOf(around.constructor, options).find(isIt).wireName);
    holders = [];
  }
  const data = keys.reduceRight((inner, key) => ({ [key]: inner }), value);
  return { data, way, path: way.map(([, field]) => `/${field.name}`).join(''), name, value };
}

/** The fields that may change with one of this name: itself, and what its class derives from it. */
export const changingWith = (name) => [
  name,
  ...({ guarded: ['computed', 'total'], title: ['version'] }[name] ?? []),
];
