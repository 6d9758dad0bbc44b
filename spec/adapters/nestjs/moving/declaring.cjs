// The files of this folder are CommonJS and are given their libraries, so that one text runs on each NestJS, and under Jest.

/** Applies legacy decorators as the compiler does. Each property lists its emitted type first. */
exports.decorate = (Class, properties) => {
  for (const [key, [type, ...decorators]] of Object.entries(properties)) {
    Reflect.defineMetadata('design:type', type, Class.prototype, key);
    for (const decorator of decorators.reverse()) decorator(Class.prototype, key);
  }
  return Class;
};

/** A value as JSON, with the name of each instance's class if that is asked for. */
exports.shown = (value, withClasses = true) =>
  JSON.parse(
    JSON.stringify({ value }, function (key, written) {
      const own = this[key];
      if (own instanceof Date) return `Date ${written}`;
      if (typeof own !== 'object' || own === null || Array.isArray(own)) return own;
      const name = own.constructor?.name ?? 'Object';
      const entries = typeof own.entries === 'function' ? Object.fromEntries(own.entries()) : own;
      return { ...(withClasses && name !== 'Object' && { class: name }), ...entries };
    }),
  ).value;
