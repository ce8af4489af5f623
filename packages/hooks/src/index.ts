export { finish, type Finished } from './finish';
export { fromCallback } from './from-callback';
export { isHookError, type HookError } from './hook-error';
export { createHooks } from './hooks';
export { pipeline } from './pipeline';
export type { Pipeline, Runnable, StepObserver } from './pipeline-types';
export type {
  Awaitable,
  CallOptions,
  Cleanup,
  Handler,
  HandlerOptions,
  Hooks,
  HooksOptions,
  Pluggable,
  Plugin,
  Registration,
} from './types';
