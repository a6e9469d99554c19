// Shows which settings are in force, since a tool may ignore the ones that it was given.
let decorators = "none";

function spy(_target: unknown, keyOrContext: unknown): void {
  decorators = typeof keyOrContext === "string" ? "legacy" : "standard";
}

class Decorated {
  @spy field = 0;
}

class Bare {
  field?: number;
}

new Decorated();
console.log(decorators, "field" in new Bare() ? "defined" : "assigned");

export {};
