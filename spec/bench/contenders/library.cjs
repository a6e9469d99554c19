// The built library, with the mappers that all generated models share, as an application's do.
const classlike = require("../../../dist/cjs/index.js");

module.exports = {
  ...classlike,
  compilingMapper: new classlike.JsonMapper(),
  walkingMapper: new classlike.JsonMapper({ compile: false }),
};
