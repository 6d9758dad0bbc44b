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

  /** Each entry point, with all the names that it exported and with those that are values. */
  const entryPoints = [...text.matchAll(/^\/\/ (\S+)\s+((?:\/\/ {3}\w+\s+)+)/gm)].map(
    ([, specifier, list]) => {
      const names = list.match(/\w+/g);
      return { specifier, names, values: names.filter((name) => !declarationsOf(name).every(isType)) };
    },
  );

  /** The keys of a parameter whose members are all optional. Any other parameter has none. */
  function optionKeysOf(parameter) {
    const members = checker.getTypeAtLocation(parameter).getNonNullableType().getProperties();
    return members.every(({ flags }) => flags & ts.SymbolFlags.Optional)
      ? members.map(({ name }) => name)
      : [];
  }

  const exported = entryPoints.flatMap(({ names }) => names);
  return { declarations, declarationsOf, entryPoints, exported, optionKeysOf };
}
