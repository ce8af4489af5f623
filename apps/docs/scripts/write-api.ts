// Writes the API reference to api/, one page for each package.
import { Application, Converter, ReflectionKind, type TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { PACKAGES } from '../.vitepress/sidebar';

const options: TypeDocOptions & PluginOptions = {
  name: 'API reference',
  entryPoints: PACKAGES.map((name) => `../../packages/${name}/src/index.ts`),
  tsconfig: '../../tsconfig.json',
  plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'],
  out: 'api',
  readme: 'none',
  router: 'module',
  logLevel: 'Warn',
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  validation: { notExported: false },
  groupOrder: ['Functions', 'Variables', 'Classes', '*'],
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

const app = await Application.bootstrapWithPlugins(options);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
  for (const entry of project.getChildrenByKind(ReflectionKind.Module))
    entry.name = entry.name.replace('/src', '');
  // These only let constants such as ColourMode.Light stand as types, and would each get a page.
  for (const namespace of project.getReflectionsByKind(ReflectionKind.Namespace))
    project.removeReflection(namespace);
});
const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;
