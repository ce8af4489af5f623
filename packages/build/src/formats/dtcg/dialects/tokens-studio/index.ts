export { findProjectInFile, findProjectInFiles } from './project';
export { planStudio } from './themes';
