export { defaultMetadataStorage } from "classlike/class-transformer";
