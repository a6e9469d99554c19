type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if the value's type is exactly `T`. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(this: Same<Actual, Expected> extends true ? unknown : { actual: Actual }): void;
};

// @ts-expect-error: a wider type is not the same
typeOf(1 as const).is<number>();
// @ts-expect-error: nor is `any`
typeOf(JSON.parse("1")).is<number>();
