import "reflect-metadata";
import type * as reference from "class-transformer";
import {
  BUILT_INS,
  type ClassSpec,
  type Decorator,
  type Effect,
  type Entry,
  type Member,
  TAG,
  type TypeName,
  type Value,
} from "./scenario.js";

export type Library = typeof reference;
export type Constructor = new () => object;

const EFFECTS: Record<Effect, (params: reference.TransformFnParams) => unknown> = {
  keep: ({ value }) => value,
  wrap: ({ value }) => [value],
  drop: () => undefined,
  label: ({ value, key }) => ({ [key]: typeof value }),
  sibling: ({ obj }) => obj.b,
  assign: ({ obj, key }) => (Reflect.set(obj, key, "assigned"), "assigned"),
  throw: () => {
    throw new SyntaxError("Thrown by a transform.");
  },
};

/** A scenario's classes and values, made real for one library. */
export class Stage {
  readonly classes: Constructor[] = [];
  /** The arguments of each call that the library has made to a function of the scenario. */
  readonly callbacks: unknown[] = [];
  lateErrors = 0;

  constructor(
    private readonly library: Library,
    specs: readonly ClassSpec[],
  ) {
    for (const spec of specs) this.classes.push(this.declare(spec));
    for (const [index, { members, decorators }] of specs.entries()) {
      for (const { name, designType, decorators } of members) {
        const { prototype } = this.classes[index];
        if (designType !== undefined)
          Reflect.defineMetadata("design:type", this.type(designType), prototype, name);
        for (const each of decorators) this.decorator(each)(prototype, name);
      }
      for (const name of decorators) library[name]()(this.classes[index]);
    }
  }

  type(name: TypeName): Constructor {
    return typeof name === "number" ? this.classes[name] : (BUILT_INS[name] as Constructor);
  }

  decorator(spec: Decorator): PropertyDecorator {
    const { library, callbacks } = this;
    if (spec.kind === "Expose" || spec.kind === "Exclude") return library[spec.kind](spec.options);
    if (spec.kind === "Transform") {
      return library.Transform((params) => {
        callbacks.push(params);
        return EFFECTS[spec.effect](params);
      }, spec.options);
    }
    const { type, subTypes, keepsTag } = spec;
    const typeFunction = (help: unknown) => (callbacks.push(help), this.type(type as TypeName));
    const discriminator = subTypes && {
      property: TAG,
      subTypes: subTypes.map((index) => ({ name: String(index), value: this.classes[index] })),
    };
    return library.Type(type === undefined ? undefined : typeFunction, {
      discriminator,
      keepDiscriminatorProperty: keepsTag,
    });
  }

  /** `mayBuild` limits instances to the first classes, so that no constructor calls itself. */
  value(root: Value, { mayBuild = this.classes.length, mayCycle = false } = {}): unknown {
    const built: object[] = [];
    const fill = (object: object, entries: Entry[]) => {
      if (mayCycle) built.push(object);
      for (const [key, part] of entries) {
        // It would be taken for a promise, and never settle.
        if (key === "then" && part.kind === "function") continue;
        if (object instanceof Map) object.set(key, build(part));
        else Reflect.set(object, key, build(part));
      }
      if (!mayCycle) built.push(object);
      return object;
    };
    const build = (spec: Value): unknown => {
      switch (spec.kind) {
        case "primitive":
          return spec.value;
        case "date":
          return new Date(spec.seed * 1e9);
        case "buffer":
          return Buffer.from([spec.seed]);
        case "array":
          return spec.items.map(build);
        case "sparse":
          return new Array<unknown>(1).concat(spec.items.map(build));
        case "set":
          return new Set(spec.items.map(build));
        case "object":
          return fill({}, spec.entries);
        case "bare":
          return fill(Object.create(null), spec.entries);
        case "map":
          return fill(new Map(), spec.entries);
        case "instance":
          return fill(spec.type < mayBuild ? new this.classes[spec.type]() : {}, spec.entries);
        case "again":
          return built[spec.index];
        case "promise":
          // Built apart, since a cycle through a promise keeps class-transformer busy for ever.
          return this.promise(this.value(spec.of, { mayBuild }));
        case "function": {
          const result = build(spec.of);
          return () => result;
        }
      }
    };
    return build(root);
  }

  /** Methods outlive a call, so what one library wrote into them would show in later calls. */
  wipeMethods(): void {
    for (const { prototype } of this.classes) {
      for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
        if (key === "constructor" || typeof value !== "function") continue;
        for (const written of Object.keys(value)) delete value[written];
      }
    }
  }

  /** A thenable that keeps its callback's error from becoming an unhandled rejection. */
  private promise(value: unknown): object {
    const then = (resolve: (value: unknown) => void) =>
      void Promise.resolve()
        .then(() => resolve(value))
        .catch(() => this.lateErrors++);
    return Object.defineProperty({}, "then", { value: then });
  }

  private declare({ isSubclass, members }: ClassSpec): Constructor {
    const index = this.classes.length;
    const initialOf = ({ initial }: Member) => this.value(initial, { mayBuild: index });
    const Parent: Constructor = (isSubclass && this.classes.at(-1)) || class {};
    const type = class extends Parent {
      constructor() {
        super();
        for (const member of members)
          if (member.form === "initialized") Reflect.set(this, member.name, initialOf(member));
      }
    };
    for (const member of members) {
      const descriptor = descriptorOf(member, () => initialOf(member));
      if (descriptor)
        Object.defineProperty(type.prototype, member.name, { ...descriptor, configurable: true });
    }
    return Object.defineProperty(type, "name", { value: `Class${index}` });
  }
}

function descriptorOf({ name, form }: Member, initial: () => unknown) {
  const values = new WeakMap<object, unknown>();
  function get(this: object) {
    if (!values.has(this)) values.set(this, initial());
    return values.get(this);
  }
  function set(this: Record<string, unknown>, value: unknown) {
    values.set(this, value);
    this[`assigned ${name}`] = typeof value;
  }
  if (form === "getter") return { get };
  if (form === "accessor") return { get, set };
  return form === "method" && name !== "then" ? { value: get, writable: true } : undefined;
}
