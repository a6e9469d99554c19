import { JsonMapper } from "../mapper/mapper.js";

let mapper: JsonMapper | undefined;

/** For a module that provides none, as when a controller is compiled alone for a test. */
export function defaultMapper(): JsonMapper {
  return (mapper ??= new JsonMapper());
}
