/** Where the package's own copy of an asset lies. `import.meta.url` is that of the bundled `dist/index.js`. */
export function defaultAssetUrl(path: string): URL {
  return new URL(`./assets/${path}`, import.meta.url);
}
