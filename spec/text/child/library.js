// The library that the test has transpiled, for a script that runs outside Jest.
const classlike = require(process.argv[2]);

function classOf(types, options) {
  class Sample {}
  for (const [key, type] of Object.entries(types)) classlike.Prop(key, type)(Sample.prototype, key);
  if (options) classlike.ObjectLike(options)(Sample);
  return Sample;
}

module.exports = { ...classlike, classOf };
