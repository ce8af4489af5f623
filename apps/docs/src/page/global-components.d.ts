import type { Content } from 'vitepress';

declare module 'vue' {
  interface GlobalComponents {
    Content: typeof Content;
  }
}
