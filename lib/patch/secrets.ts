import type { Field, ObjectShape } from "../codec/codec.js";
import type { Walk } from "../codec/walk.js";
import { StoredSecret } from "../walker/secrets.js";

/** Runs `action`, and keeps what was sent for a write-only field out of its messages. */
export function hidingIfSecret(
  field: Field,
  sent: unknown,
  walk: Walk,
  action: () => unknown,
): unknown {
  return field.isSecret ? walk.hiding(sent, action) : action();
}

/** `check` and `create` also see the write-only values that the patch leaves alone. */
export function hideStoredSecrets({ declared }: ObjectShape, current: object, walk: Walk): void {
  for (const field of declared) {
    if (field.isSecret) walk.hiding(new StoredSecret(field.get(current)), () => undefined);
  }
}
