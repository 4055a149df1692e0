// Installs the packages, unless they are there already.
import { ensurePackages } from "./lib/install.mjs";
import { root } from "./lib/paths.mjs";

ensurePackages(root);
