// Generates the API reference from the source, with one module for each entry of package.json.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { format } from 'prettier';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { codeOf } from '../spec/docs/tooltip-code.js';
import { API_NAVIGATION, PAGES } from './places.js';

const API = join(PAGES, 'api');

/** The name that each entry is imported by, by its source file. */
function readEntries() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  return new Map(
    Object.entries(exports)
      .filter(([, entry]) => entry.module)
      .map(([path, { module }]) => [
        module.default.replace(/^\.\/dist\/esm(.+)\.js$/, 'lib$1.ts'),
        posix.join(name, path),
      ]),
  );
}

/** A tooltip keeps a class with decorators on one line of a comment. A page has the room to show it as code. */
async function unfoldExamples(project) {
  const parts = Object.values(project.reflections)
    .flatMap(({ comment }) => comment?.getTags('@example') ?? [])
    .flatMap(({ content }) => content);
  for (const part of parts)
    part.text = await format(codeOf(part.text), { parser: 'markdown', singleQuote: true, printWidth: 110 });
}

function introduction() {
  const samples = readFileSync('spec/docs/tooltip-samples.ts', 'utf8').replace(/^\/\/.*\n/, '');
  return `
## The examples

Each example runs as a test, and \`// =>\` shows the value of its line. The examples leave out the imports from this
package. Those for NestJS have the application in \`app\`. Any of them may use these classes:

\`\`\`ts\n${samples}\`\`\`\n`;
}

export async function writeApiPages() {
  const entries = readEntries();
  const typedoc = await Application.bootstrapWithPlugins({
    plugin: [import.meta.resolve('typedoc-plugin-markdown')],
    name: 'API reference',
    entryPoints: [...entries.keys()],
    out: API,
    navigationJson: API_NAVIGATION,
    entryFileName: 'index',
    readme: 'none',
    logLevel: 'Warn',
    skipErrorChecking: true, // That is for `npm run typecheck`.
    validation: { notExported: false, invalidLink: true },
    excludeExternals: true,
    excludeReferences: true,
    disableSources: true,
    sortEntryPoints: false,
    navigation: { includeFolders: false, includeGroups: true },
    // The exported variables are decorators, which a reader looks for among the functions.
    locales: {
      en: { kind_variable: 'Function', kind_plural_variable: 'Functions', kind_call_signature: 'Overload' },
    },
    groupOrder: ['Functions', 'Classes', '*'],
    blockTagsPreserveOrder: ['@example'],
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    expandParameters: true,
    parametersFormat: 'table',
    typeDeclarationFormat: 'table',
    interfacePropertiesFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
    indexFormat: 'table',
    pageTitleTemplates: { member: ({ rawName }) => rawName.replace(/<.*/, '') },
  });
  typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const { fileName } = context.getSymbolFromReflection(reflection).valueDeclaration;
    reflection.name = [...entries].find(([file]) => fileName.endsWith(`/${file}`))[1];
  });

  const project = await typedoc.convert();
  if (project) {
    typedoc.validate(project);
    await unfoldExamples(project);
    await typedoc.generateOutputs(project);
  }
  if (typedoc.logger.hasErrors() || typedoc.logger.hasWarnings())
    throw new Error('TypeDoc objects: see above.');
  writeFileSync(join(API, 'index.md'), introduction(), { flag: 'a' });
}
