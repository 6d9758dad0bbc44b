// A release's public-api.txt has the names that each entry point exports, as comments, and then every
// declaration that those mention.
import ts from 'typescript';
import { frozenFilesOf } from './frozen-files.js';

/** Whether a declaration exists for the compiler only. */
export const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** Parses the declarations of a release. */
export function apiOf(release) {
  const text = frozenFilesOf(release)['public-api.txt'];
  const options = { strict: true, lib: ['lib.es5.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === 'released.d.ts' ? text : ts.sys.readFile(file));
  const program = ts.createProgram(['released.d.ts'], options, host);
  const checker = program.getTypeChecker();

  /** Every released declaration, exported or not. An overloaded function has several. */
  const declarations = program
    .getSourceFile('released.d.ts')
    .statements.map((statement) => statement.declarationList?.declarations[0] ?? statement);

  /** The released declarations of one name. */
  const declarationsOf = (name) => declarations.filter((node) => node.name.text === name);

  /** The entry point that has a declaration to itself, if any. */
  const ownerOf = (node) =>
    ts.isVariableDeclaration(node)
      ? Object.entries(release.retypes ?? {}).find(([, types]) => types.includes(node.type.getText()))?.[0]
      : undefined;

  /** The declarations that a name has in one entry point. */
  function declarationsIn(specifier, name) {
    const own = declarationsOf(name).filter((node) => ownerOf(node) === specifier);
    return own.length > 0 ? own : declarationsOf(name).filter((node) => !ownerOf(node));
  }

  /** Each entry point, with all the names that it exported, those that are values, and their declarations. */
  const entryPoints = [...text.matchAll(/^\/\/ (\S+)\s+((?:\/\/ {3}\w+\s+)+)/gm)].map(
    ([, specifier, list]) => {
      const names = list.match(/\w+/g);
      const values = names.filter((name) => !declarationsOf(name).every(isType));
      return { specifier, names, values, nodes: names.flatMap((name) => declarationsIn(specifier, name)) };
    },
  );

  function isOptions(type) {
    const members = type.getProperties();
    return members.length > 0 && members.every(({ flags }) => flags & ts.SymbolFlags.Optional);
  }

  /**
   * The keys of a parameter whose members are all optional, or that joins such a type with others.
   * Any other parameter has none, nor has one that a sample stands for.
   */
  function optionKeysOf(parameter) {
    const type = checker.getTypeAtLocation(parameter).getNonNullableType();
    const parts = type.isIntersection() ? type.types : [type];
    if (parts.some((part) => part.isTypeParameter()) || !parts.some(isOptions)) return [];
    return type.getProperties().map(({ name }) => name);
  }

  const exported = entryPoints.flatMap(({ names }) => names);
  return { declarations, declarationsOf, entryPoints, exported, optionKeysOf };
}
