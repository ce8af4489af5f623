// Loaded through this file, the parser comes without the rest of the theme package.
export { readYaml } from '@huewright/theme';
