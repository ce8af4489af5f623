// The build reads resvg's WebAssembly from the disk. In the worker, it comes from the site.
import wasmUrl from '@resvg/resvg-wasm/index_bg.wasm?url';

export const createRequire = (): { resolve(): string } => ({ resolve: () => wasmUrl });

export const readFileSync = (url: string): Promise<Response> => fetch(url);
