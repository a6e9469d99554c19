const words = (text: string) => new Set(text.trim().split(/\s+/));

/**
 * What a declaration must not hide: the module's own imports and helpers, and the language's
 * built-ins, which compilers also use in the code that they emit for decorators. The list is
 * written out so that the output does not depend on the version of Node.
 */
export const RESERVED_TYPE_NAMES: ReadonlySet<string> = words(`
  Infer JsonValue ObjectLike Prop Ref Type
  AggregateError Array ArrayBuffer Atomics BigInt Boolean DataView Date Error EvalError Function
  Infinity Intl Iterator JSON Map Math NaN Number Object Promise Proxy RangeError Record
  ReferenceError Reflect RegExp Set String Symbol SyntaxError TypeError URIError URL Uint8Array
  WeakMap WeakRef WeakSet
`);

export const KEYWORDS: ReadonlySet<string> = words(`
  any arguments as await bigint boolean break case catch class const continue debugger default
  delete do else enum eval export exports extends false finally for function globalThis if
  implements import in infer instanceof interface keyof let module never new nothing null number
  object package private protected public readonly require return static string super switch symbol
  t this throw true try type typeof undefined unique unknown var void while with yield
`);

/** A field of one of these names would hide a method that the language calls. */
export const RESERVED_MEMBERS: ReadonlySet<string> = words(`
  constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toJSON toLocaleString toString
  valueOf
`);
