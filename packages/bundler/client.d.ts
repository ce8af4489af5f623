declare module 'virtual:huewright.css' {}

declare module 'virtual:huewright.css?inline' {
  const css: string;
  export default css;
}

declare module 'virtual:huewright.css?raw' {
  const css: string;
  export default css;
}

declare module 'virtual:huewright' {
  export const metadata: { name: string; [field: string]: unknown };
  /** The default mode comes first. */
  export const modes: string[];
  /** By mode, then by name. */
  export const colours: Record<string, Record<string, string>>;
  /** By mode, then by slug. */
  export const palettes: Record<string, Record<string, string[]>>;
  const tokens: {
    metadata: typeof metadata;
    modes: typeof modes;
    colours: typeof colours;
    palettes: typeof palettes;
  };
  export default tokens;
}
