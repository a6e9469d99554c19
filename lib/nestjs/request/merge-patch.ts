export const MERGE_PATCH_TYPE = "application/merge-patch+json";

type Apply = <Target extends object>(target: Target) => Target;

const contents = new WeakMap<object, { readonly values: object; readonly apply: Apply }>();

/** What `@JsonMergePatch` gives: a checked JSON Merge Patch for a `T`. */
export class MergePatch<T extends object = object> {
  private constructor() {}

  /**
   * Changes what the patch names, all of it or none, and returns the result as `mapper.patch` does.
   * Throws the usual 400 if the patch does not fit this target, as when a `check` fails.
   */
  applyTo<Target extends T>(target: Target): Target {
    const content = contents.get(this);
    if (!content) throw new TypeError("A MergePatch comes from @JsonMergePatch, and is no copy.");
    return content.apply(target);
  }
}

export function createMergePatch(values: object, apply: Apply): MergePatch {
  const patch = Object.create(MergePatch.prototype) as MergePatch;
  contents.set(patch, { values, apply });
  return patch;
}

/** The values that a patch names, as an instance on which class-validator's rules can run. */
export function valuesOfPatch(patch: object): object | undefined {
  return contents.get(patch)?.values;
}
