type Member = string | symbol | undefined;
type Entries = Map<unknown, unknown>;

/**
 * A compiler emits field types only if `Reflect.metadata` exists. The entry points that must stay
 * small provide the metadata functions with this, at a tenth of reflect-metadata's size. If that
 * library is loaded later, it takes over what these have stored.
 */
export function ensureReflectMetadata(): void {
  if ("defineMetadata" in Reflect) return;
  const store = new WeakMap<object, Map<Member, Entries>>();

  const own = (target: object, member: Member): Entries =>
    store.get(target)?.get(member) ?? new Map<unknown, unknown>();
  const inherited = (target: object | null, member: Member): Entries =>
    new Map(
      target && [...inherited(Reflect.getPrototypeOf(target), member), ...own(target, member)],
    );
  const defineMetadata = (key: unknown, value: unknown, target: object, member: Member) => {
    const members = store.get(target) ?? new Map<Member, Entries>();
    store.set(target, members.set(member, own(target, member).set(key, value)));
  };
  const readers = (scope: string, entriesOf: typeof own) => ({
    [`has${scope}Metadata`]: (key: unknown, target: object, member: Member) =>
      entriesOf(target, member).has(key),
    [`get${scope}Metadata`]: (key: unknown, target: object, member: Member) =>
      entriesOf(target, member).get(key),
    [`get${scope}MetadataKeys`]: (target: object, member: Member) => [
      ...entriesOf(target, member).keys(),
    ],
  });

  Object.assign(Reflect, readers("Own", own), readers("", inherited), {
    defineMetadata,
    deleteMetadata: (key: unknown, target: object, member: Member) =>
      own(target, member).delete(key),
    metadata: (key: unknown, value: unknown) => (target: object, member: Member) =>
      defineMetadata(key, value, target, member),
  });
}
