// Node's --disallow-code-generation-from-strings does not reach the vm contexts that Jest runs
// tests in. This environment passes it on.
const vm = require("node:vm");
const { TestEnvironment } = require("jest-environment-node");

function canGenerateCode() {
  try {
    new Function("");
    return true;
  } catch {
    return false;
  }
}

module.exports = class extends TestEnvironment {
  constructor(...args) {
    // The setting is fixed when a context is made, and Jest has no option for it.
    const { createContext } = vm;
    const codeGeneration = { strings: canGenerateCode() };
    vm.createContext = (sandbox, options) => createContext(sandbox, { ...options, codeGeneration });
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }
};
