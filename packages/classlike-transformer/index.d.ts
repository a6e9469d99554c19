export * from "classlike/class-transformer";
