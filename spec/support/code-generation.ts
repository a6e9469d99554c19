const FLAG = "--disallow-code-generation-from-strings";

/** False under `npm run test:no-eval`, where every mapper falls back to the walker. */
export const canGenerateCode =
  !process.execArgv.includes(FLAG) && !process.env.NODE_OPTIONS?.includes(FLAG);

/** `test`, for what only holds of compiled code. */
export const testCompiled = canGenerateCode ? test : test.skip;
