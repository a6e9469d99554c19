// For bundlers, which can drop what a program does not use only from an ES module.
export * from "classlike/class-transformer";
export * as default from "classlike/class-transformer";
