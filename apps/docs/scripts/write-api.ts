// Writes the API reference to api/, one page for each package.
import { readFileSync } from 'node:fs';
import {
  Application,
  Comment,
  Converter,
  ReflectionKind,
  type ProjectReflection,
  type TypeDocOptions,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { PACKAGES } from '../.vitepress/sidebar';

const options: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  entryPoints: PACKAGES.map((name) => `../../packages/${name}/src/index.ts`),
  tsconfig: '../../tsconfig.json',
  plugin: ['typedoc-plugin-markdown'],
  out: 'api',
  readme: 'none',
  entryFileName: 'index',
  useCustomAnchors: true,
  hidePageHeader: true,
  router: 'module',
  logLevel: 'Warn',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  validation: { notExported: false },
  groupOrder: ['Functions', 'Variables', 'Classes', '*', 'References'],
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  indexFormat: 'table',
  pageTitleTemplates: { module: '@huewright/{name}' },
};

function describePackages(project: ProjectReflection): void {
  for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
    entry.name = entry.name.replace('/src', '');
    const manifest = JSON.parse(readFileSync(`../../packages/${entry.name}/package.json`, 'utf8'));
    entry.comment = new Comment([{ kind: 'text', text: `${manifest.description}.` }]);
  }
}

function tidyNames(project: ProjectReflection): void {
  // These only let constants such as ColourMode.Light stand as types, and would each get a page.
  for (const namespace of project.getReflectionsByKind(ReflectionKind.Namespace))
    project.removeReflection(namespace);
  for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter))
    if (parameter.name === '__namedParameters') parameter.name = 'options';
}

const app = await Application.bootstrapWithPlugins(options);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  describePackages(project);
  tidyNames(project);
});
const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;
