const project = (displayName, testMatch, decoratorOptions) => ({
  displayName,
  testMatch,
  testEnvironment: "<rootDir>/spec/support/code-generation-environment.js",
  roots: ["<rootDir>/lib", "<rootDir>/spec"],
  modulePathIgnorePatterns: ["<rootDir>/spec/bench"],
  moduleNameMapper: {
    "^classlike$": "<rootDir>/lib/index.ts",
    "^classlike/(.+)$": "<rootDir>/lib/$1/index.ts",
    "^(\\.{1,2}/.*)\\.js$": "$1",
  },
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: {
          target: "es2022",
          module: "commonjs",
          strict: true,
          isolatedModules: true,
          esModuleInterop: true,
          rootDir: ".",
          ...decoratorOptions,
        },
      },
    ],
  },
});

// `x.test.ts` runs once, with legacy decorators; `x.both.test.ts` runs with each kind, and
// `x.standard.test.ts` with standard decorators alone.
module.exports = {
  maxWorkers: "100%",
  // The Nest applications run in child processes, where Jest cannot count.
  collectCoverageFrom: ["lib/**/*.ts", "!lib/nestjs/**"],
  projects: [
    project("legacy", ["**/*.test.ts", "!**/*.standard.test.ts"], {
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
    }),
    project("standard", ["**/*.both.test.ts", "**/*.standard.test.ts"], {}),
  ],
};
