// Reads the tooltips of the package's functions and classes from the built declarations, as an editor does.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { codeOf } from './tooltip-code.js';

const { name: packageName, exports } = JSON.parse(readFileSync('package.json', 'utf8'));

function tooltipOf(declaration) {
  const tags = ts.getJSDocTags(declaration);
  return {
    tags: tags.map((tag) => tag.tagName.text),
    examples: tags
      .filter((tag) => tag.tagName.text === 'example')
      .map((tag) => codeOf(ts.getTextOfJSDocComment(tag.comment))),
  };
}

/**
 * Each entry of the package, with the names of its values and a tooltip for each of their overloads.
 * What two entries export has its tooltip in the first.
 */
export function readEntries() {
  const entries = Object.entries(exports).filter(([, entry]) => entry.module);
  const files = entries.map(([, entry]) => entry.module.types);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const seen = new Set();

  return entries.map(([path, entry]) => {
    const values = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry.module.types)))
      .map((symbol) => ({
        name: symbol.name,
        symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
      }))
      .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value);
    const tooltips = values
      .filter(({ symbol }) => !seen.has(symbol))
      .flatMap(({ name, symbol: { declarations } }) =>
        declarations.map((declaration, index) => ({
          name,
          title: declarations.length > 1 ? `${name}, overload ${index + 1}` : name,
          ...tooltipOf(declaration),
        })),
      );
    for (const { symbol } of values) seen.add(symbol);
    return { specifier: posix.join(packageName, path), names: values.map(({ name }) => name), tooltips };
  });
}
