import type { ForeignMapper, Host } from "../../model/foreign.js";
import type { Run } from "../contracts.js";
import { withDefaults } from "../plan/settings.js";
import { Transformation } from "../run/transformation.js";
import { isDecorated } from "../storage/storage.js";
import { TransformationType } from "../transformation-type.js";
import { enclosingCall } from "./native-mapper.js";

/** How a `JsonMapper` maps a class that has class-transformer's decorators. */
export const foreignMapper: ForeignMapper = {
  claims: isDecorated,
  read: (json, type, host) => runFor(TransformationType.PLAIN_TO_CLASS, host).map(json, type),
  write: (value, type, host) => runFor(TransformationType.CLASS_TO_PLAIN, host).map(value, type),
};

function runFor(direction: TransformationType, host: Host): Run {
  const options = withDefaults(enclosingCall.options);
  if (host.groups.length > 0) options.groups = [...host.groups];
  if (host.coerce) options.enableImplicitConversion = true;
  return new Transformation(direction, options, {
    read: ({ path }, json, type) => host.map(json, type, path),
    write: ({ path }, value, type) => host.map(value, type, path),
  });
}
