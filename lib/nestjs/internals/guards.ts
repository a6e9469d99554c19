// What a guard throws passes no interceptor. Beyond HTTP, each transport then has filters of its
// own, in a package that may not be installed. So the one call that runs all guards is watched.
import { GuardsConsumer } from "@nestjs/core/guards/guards-consumer.js";
import type { Replace } from "./filters.js";

const replacers = new WeakMap<object, Replace>();
let isWatching = false;

/** What a guard of this class throws is passed through `replace`. */
export function afterGuards(owner: object, replace: Replace): void {
  replacers.set(owner, replace);
  if (isWatching) return;
  isWatching = true;

  const { prototype } = GuardsConsumer;
  const tryActivate = Reflect.get(prototype, "tryActivate");
  prototype.tryActivate = function (this: GuardsConsumer, ...call) {
    const verdict = tryActivate.apply(this, call);
    const replace = replacers.get(call[2].constructor);
    if (!replace) return verdict;
    return verdict.catch((thrown: unknown) => {
      throw replace(thrown);
    });
  };
}
