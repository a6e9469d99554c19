// For the `*.slow.ts` files, whose packages `npm test` does without. Each folder has a script.
const { join } = require("node:path");
const { projects } = require("../../jest.config.js");

const [legacy] = projects;
const rootDir = join(__dirname, "../..");
const ecosystem = join(__dirname, "ecosystem/node_modules");

const project = (folder, more) => ({
  ...legacy,
  rootDir,
  displayName: folder,
  testMatch: [`**/spec/nestjs/${folder}/*.slow.ts`],
  ...more,
});

module.exports = {
  projects: [
    project("versions"),
    project("cli"),
    project("ecosystem", {
      globalSetup: join(__dirname, "ecosystem/start-mongodb.mjs"),
      modulePaths: [ecosystem],
      // The library must meet the same Nest as the packages beside it.
      moduleNameMapper: {
        ...legacy.moduleNameMapper,
        "^(@nestjs/(?:common|core)(?:/.*)?|rxjs)$": `${ecosystem}/$1`,
      },
    }),
  ],
};
