import { createRequire } from "node:module";

/** One of Node's own modules. An `import` would also load all of its parts, which slows the command's start by a tenth. */
export const nodeModule = createRequire(import.meta.url) as typeof process.getBuiltinModule;
