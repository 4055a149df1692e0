// Modules that the gallery's build provides; see scripts/lib/gallery.mjs.

declare module "gallery:pages" {
  /** A lazy import of every `demos/pages/<name>.ts`, by name. */
  export const pages: Record<string, () => Promise<{ page: unknown }>>;
}

declare module "*?source" {
  /** The file's text. */
  const source: string;
  export default source;
}
