// Stands for each of class-transformer's inner files, and so has the exports of them all.
const { defaultMetadataStorage } = require("classlike/class-transformer");

const { constructor: MetadataStorage, defaultOptions } = defaultMetadataStorage;
const getGlobal = () => globalThis;
const isPromise = (value) => typeof value === "object" && typeof value?.then === "function";

module.exports = {
  ...require("classlike/class-transformer"),
  MetadataStorage,
  defaultOptions,
  getGlobal,
  isPromise,
};
