// The built `classlike/lite`, with the mapper that all generated models share.
const lite = require(`../../../${require("../../../package.json").exports["./lite"].require}`);

module.exports = { ...lite, liteMapper: new lite.JsonMapper() };
