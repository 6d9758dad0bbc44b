import { readdirSync } from 'node:fs';
import { sep } from 'node:path';

/** The path of each `docs/recipes/<topic>/<file>`. What lies deeper is a module that a recipe imports. */
export const RECIPES = readdirSync('docs/recipes', { recursive: true })
  .map((file) => `docs/recipes/${file.replaceAll(sep, '/')}`)
  .filter((path) => /^docs\/recipes\/[^/]+\/[^/]+\.tsx?$/.test(path))
  .sort();
