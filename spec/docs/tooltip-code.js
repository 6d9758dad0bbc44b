// TypeScript takes a decorator in a comment for a tag, and tears the example apart there, unless it stands in backticks.
// So an example writes a class with decorators as "// Given `class …`", and a second one as "// and `class …`".
const GIVEN = /^\/\/ (?:Given|and) `(.+)`$/gm;

/** An example as the code that it stands for. */
export const codeOf = (example) => example.replace(GIVEN, '$1');
