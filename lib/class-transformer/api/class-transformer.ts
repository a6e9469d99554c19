import type {
  ClassConstructor,
  ClassTransformOptions as Options,
  Plain,
  Unchecked,
} from "../types.js";
import * as functions from "./functions.js";

/** The functions as methods, for injecting as a service. Their types are class-transformer's. */
export class ClassTransformer {
  /** Plain objects to instances of a class. */
  plainToInstance<T extends Plain, V extends Unchecked[]>(
    type: ClassConstructor<T>,
    plain: V,
    options?: Options,
  ): T[];
  plainToInstance<T extends Plain, V>(type: ClassConstructor<T>, plain: V, options?: Options): T;
  plainToInstance(type: ClassConstructor<unknown>, plain: unknown, options?: Options): unknown {
    return functions.plainToInstance(type, plain, options);
  }

  /** Instances to plain objects. */
  instanceToPlain<T extends Plain>(instance: T, options?: Options): Plain;
  instanceToPlain<T extends Plain>(instances: T[], options?: Options): Plain[];
  instanceToPlain(instance: unknown, options?: Options): unknown {
    return functions.instanceToPlain(instance, options);
  }

  /** A deep copy, made by the same decorators. */
  instanceToInstance<T>(instance: T, options?: Options): T;
  instanceToInstance<T>(instances: T[], options?: Options): T[];
  instanceToInstance(instance: unknown, options?: Options): unknown {
    return functions.instanceToInstance(instance, options);
  }

  /** `plainToInstance`, into an instance that exists. */
  plainToClassFromExist<T extends Plain, V extends Unchecked[]>(
    existing: T,
    plain: V,
    options?: Options,
  ): T;
  plainToClassFromExist<T extends Plain, V>(existing: T, plain: V, options?: Options): T[];
  plainToClassFromExist(existing: unknown, plain: unknown, options?: Options): unknown {
    return functions.plainToClassFromExist(existing, plain, options);
  }

  /** `instanceToPlain`, into an object that exists. */
  classToPlainFromExist<T extends Plain, P>(instance: T, existing: P, options?: Options): T;
  classToPlainFromExist<T extends Plain, P>(instance: T, existing: P[], options?: Options): T[];
  classToPlainFromExist(instance: unknown, existing: Plain, options?: Options): unknown {
    return functions.classToPlainFromExist(instance, existing, options);
  }

  /** `instanceToInstance`, into an instance that exists. */
  classToClassFromExist<T>(instance: T, existing: T, options?: Options): T;
  classToClassFromExist<T>(instance: T, existing: T[], options?: Options): T[];
  classToClassFromExist(instance: unknown, existing: unknown, options?: Options): unknown {
    return functions.classToClassFromExist(instance, existing, options);
  }

  /** Instances to JSON text. */
  serialize<T>(instance: T | T[], options?: Options): string {
    return JSON.stringify(this.instanceToPlain(instance as Plain, options));
  }

  /** JSON text to an instance. */
  deserialize<T>(type: ClassConstructor<T>, json: string, options?: Options): T {
    return this.plainToInstance(
      type as ClassConstructor<T & Plain>,
      JSON.parse(json) as unknown,
      options,
    );
  }

  /** JSON text to an array of instances. */
  deserializeArray<T>(type: ClassConstructor<T>, json: string, options?: Options): T[] {
    return this.plainToInstance(
      type as ClassConstructor<T & Plain>,
      JSON.parse(json) as unknown[],
      options,
    );
  }
}
