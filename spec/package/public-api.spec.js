import { expect } from 'chai';
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const SNAPSHOT = 'spec/package/public-api.txt';

/** What each entry point exports, and every declaration that those exports mention, without comments. */
function describeApi() {
  const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
    ([, entry]) => entry.module,
  );
  const program = ts.createProgram(
    entries.map(([, entry]) => entry.module.types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const statements = new Set();
  const undocumented = [];
  const resolve = (symbol) =>
    symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function collect(symbol) {
    for (const declaration of resolve(symbol)?.declarations ?? []) {
      const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
      if (
        !statement ||
        statements.has(statement) ||
        statement.getSourceFile().fileName.includes('node_modules')
      )
        continue;
      statements.add(statement);
      const visit = (node) =>
        void (ts.isIdentifier(node)
          ? collect(checker.getSymbolAtLocation(node))
          : ts.forEachChild(node, visit));
      visit(statement);
    }
  }

  const lists = entries.map(([name, entry]) => {
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(entry.module.types)),
    );
    exported.forEach(collect);
    undocumented.push(
      ...exported
        .filter((each) => resolve(each).getDocumentationComment(checker).length === 0)
        .map((each) => each.name),
    );
    return [`// declared-fields${name.slice(1)}`, ...exported.map((each) => `//   ${each.name}`).sort()].join(
      '\n',
    );
  });
  const printer = ts.createPrinter({ removeComments: true });
  const texts = [...statements].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^export /, ''),
  );
  return { text: `${[...lists, ...new Set(texts.sort())].join('\n')}\n`, undocumented };
}

describe('the public declarations', () => {
  const { text, undocumented } = describeApi();

  it('match the snapshot (UPDATE_API=1 rewrites it)', () => {
    if (process.env.UPDATE_API) writeFileSync(SNAPSHOT, text);
    expect(text).to.equal(readFileSync(SNAPSHOT, 'utf8'));
  });

  it('all have a doc comment', () => {
    expect(undocumented).to.eql([]);
  });
});
