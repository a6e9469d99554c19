#!/usr/bin/env node
const { run } = require("./dist/packages/classlike-generate/src/cli/run.js");

run(process.argv.slice(2), require("./package.json").version).then((status) => {
  process.exitCode = status;
});
