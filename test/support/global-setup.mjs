// The headless platform and the browser harness both read the wasm and the fonts from dist/assets/.
export { ensureAssets as setup } from "../../scripts/lib/ensure-assets.mjs";
