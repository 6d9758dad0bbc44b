const JUNK = [null, -1, 13, 1.5, '', 'text', true, [], {}, [null], { k0: null }];

/** A copy of JSON with one slip somewhere in it: a key removed, `null`, a wrong type or an extra key. */
export function mutate(json, dice) {
  const copy = JSON.parse(JSON.stringify(json));
  const containers = [copy];
  for (const each of containers)
    containers.push(...Object.values(each).filter((value) => typeof value === 'object' && value));
  const container = dice.pick(...containers);
  const keys = Object.keys(container);
  const isList = Array.isArray(container);
  const key = keys.length > 0 && (isList || !dice.oneIn(4)) ? dice.pick(...keys) : isList ? 0 : 'extra';
  if (!isList && key !== 'extra' && dice.oneIn(3)) delete container[key];
  else
    Object.defineProperty(container, key, {
      value: structuredClone(dice.pick(null, ...JUNK)),
      enumerable: true,
      writable: true,
      configurable: true,
    });
  return copy;
}
