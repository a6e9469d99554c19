import "reflect-metadata/lite";
import { DefinitionError } from "./errors/definition-error.js";
import { MappingError } from "./errors/mapping-error.js";
import { defaultMapper } from "./mapper/default-mapper.js";
import { nativeLibrary } from "./model/native-library.js";

nativeLibrary.current = { mapper: defaultMapper, MappingError, DefinitionError };

export type {
  ClassDecoratorOf,
  FieldDecorator,
  TypeMismatch,
} from "./decorators/decorator-types.js";
export { EnumLike } from "./decorators/enum-like.js";
export { MapKey } from "./decorators/map-key.js";
export { ObjectLike } from "./decorators/object-like.js";
export { Prop as JsonProp, Prop } from "./decorators/prop.js";
export { DefinitionError, type Mistake } from "./errors/definition-error.js";
export type { Issue, IssueCode, PathKey, VariantIssues } from "./errors/issue.js";
export { MappingError } from "./errors/mapping-error.js";
export type { IssueParams } from "./errors/params.js";
export type { MessageFunction } from "./errors/wording.js";
export { JsonNumber } from "./json/number.js";
export type { AnySchemaTarget, JsonSchema, SchemaTarget } from "./json/schema.js";
export type { JsonValue } from "./json/value.js";
export type { FormValue, FormValues } from "./mapper/form-values.js";
export { JsonMapper } from "./mapper/mapper.js";
export type { MapperOptions, ReadOptions, TextOptions, WriteOptions } from "./mapper/options.js";
export type { ParseStreamOptions, StringifyStreamOptions } from "./mapper/stream-options.js";
export type { Result } from "./mapper/result.js";
export type { SchemaOptions } from "./mapper/schemas.js";
export type {
  CheckProblem,
  KeyConversion,
  Naming,
  ObjectOptions,
  PropOptions,
  Side,
  UnknownKeys,
} from "./model/options.js";
export type { Class, Fields, Infer, ServiceToken, Type, TypeLike } from "./model/type.js";
export type { StandardJsonSchema, StandardSchema } from "./schema/standard-schema.js";
export type { Limits } from "./codec/limits.js";
export type { Coercion } from "./codec/scope.js";
/** The types that a class or `[X]` cannot express. */
export * as t from "./types/t.js";
export type { BigIntOptions } from "./types/bigint.js";
export type { LengthOptions } from "./types/bounds.js";
export type { Conversion, Services } from "./types/custom.js";
export type { DateOptions } from "./types/date.js";
export type { EnumOptions, EnumSource, EnumValue, OpenEnumValue } from "./types/enum.js";
export type { Applied } from "./types/generic.js";
export type { JsonOptions } from "./types/json.js";
export type { Literal } from "./types/literal.js";
export type { NumberOptions } from "./types/number.js";
export { SomethingLike } from "./types/something-like.js";
export type { StandardResult, StandardSchemaLike } from "./types/standard.js";
export type { StringOptions } from "./types/string.js";
export type { FieldName } from "./types/view.js";
export type { Choice } from "./types/unions/choice.js";
export type { TaggedOptions } from "./types/unions/tagged.js";
export type { HasUnit, Unit, UnitTag, UnitValue } from "./types/unions/unit.js";
export type { JsonText } from "./text/parse.js";
export type { StreamSource } from "./text/stream/source.js";
export type { ByteStream } from "./text/stream/stringify.js";
