// Decorators and options of other libraries, where the mapper does the work that they were for.
import { HttpStatus, type ValidationPipe } from "@nestjs/common";
import type { Codec, ObjectShape } from "../../codec/codec.js";
import type { Coercion } from "../../codec/scope.js";
import type { ClassModel } from "../../model/class-model.js";
import type { FieldModel } from "../../model/field-model.js";
import { nameOf } from "../../model/type.js";
import { codecsIn, objectsIn } from "../codecs.js";
import { isMappedClass } from "../declarations.js";
import type { TransformerEntry, TransformerStorage } from "../internals/class-transformer.js";
import { membersWithRules } from "../internals/class-validator.js";
import { nestDerivationOf } from "../internals/mapped-types.js";
import { serializerDefaultsOf } from "../internals/serializer.js";
import { membersWithApiProperty } from "../internals/swagger.js";
import { settingsOf } from "../internals/validation-pipe.js";
import { isDeferred } from "../mapped-types/merge-patch.js";
import type { JsonMapperModuleOptions } from "../options.js";
import type { Finding } from "./finding.js";
import type { ArgumentPipes } from "./pipes.js";

/** What class-transformer's and Swagger's decorators ask of a mapped class. */
export function findIgnoredDecorators(
  model: ClassModel,
  transformer: TransformerStorage,
): Finding[] {
  const { type, fields } = model;
  if (!type) return [];
  const entries = transformer.entriesOf(type);
  const ofTransformer = entries.flatMap((entry) => {
    const field = fields.find(({ member }) => member === entry.propertyName);
    const fix = entry.propertyName ? replacementOf(entry, field) : replacementOnClass(entry);
    const place = [nameOf(type), entry.propertyName].filter(Boolean).join(".");
    return fix
      ? { problem: `ignores class-transformer's ${entry.decorator} on ${place}.`, fix }
      : [];
  });
  const undeclared = notFields(model, membersWithApiProperty(type)).map((member) => ({
    problem: `ignores ${nameOf(type)}.${member}, which has @ApiProperty and no @Prop.`,
    fix: addProp(member),
  }));
  return [...ofTransformer, ...undeclared];
}

/** Undefined where the mapper does as the decorator asks. */
function replacementOf(entry: TransformerEntry, field: FieldModel | undefined): string | undefined {
  const { decorator, options = {}, propertyName = "" } = entry;
  if (decorator === "@Type") return undefined;
  if (!field) return decorator === "@Expose" ? addProp(propertyName) : undefined;
  if (decorator === "@Transform")
    return "Give @Prop a t.custom(String, { decode, encode }) instead.";
  if (decorator === "@Exclude") {
    const option = options.toClassOnly ? "readOnly" : "writeOnly";
    if (field.options[option]) return undefined;
    return `Write @Prop({ ${option}: true }), or remove @Prop to hide it both ways.`;
  }
  if (typeof options.name === "string" && options.name !== (field.key ?? field.member)) {
    return `Write @Prop(${JSON.stringify(options.name)}) instead.`;
  }
  const isSelective = options.groups ?? options.since ?? options.until;
  return isSelective && !field.options.groups ? "Write @Prop({ groups }) instead." : undefined;
}

function replacementOnClass({ decorator }: TransformerEntry): string | undefined {
  return decorator === "@Exclude"
    ? "Remove it, and keep @Prop on just the members that had @Expose."
    : undefined;
}

/** What class-validator's decorators ask of the objects that one argument holds. */
export function findIgnoredRules(shapes: readonly ObjectShape[], pipes: ArgumentPipes): Finding[] {
  return shapes.flatMap((shape) => {
    const { model, view } = shape.source;
    if (!model.type || nestDerivationOf(model.type)) return [];
    const ruled = membersWithRules(model.type);
    const name = model.name;
    if (view) {
      if (!ruled.some((member) => view.members.has(member))) return [];
      return {
        problem: `ignores the rules of ${name}, since ${view.name} is a plain object.`,
        fix: `Use PartialType, PickType or OmitType of ${name}, from "classlike/nestjs".`,
      };
    }
    const dropped = notFields(model, ruled).map((member) => ({
      problem: `drops ${name}.${member}, which has a class-validator rule and no @Prop.`,
      fix: addProp(member),
    }));
    if (ruled.length === 0 || pipes.mayRunRules) return dropped;
    const problem = `ignores the class-validator rules of ${name}: no pipe runs them.`;
    return [...dropped, { problem, fix: "Write app.useGlobalPipes(new ValidationPipe())." }];
  });
}

/** A patch of a union or a map is checked when it is applied, and no pipe sees that. */
export function findRulesBeyondPatch(patch: Codec): Finding[] {
  return codecsIn(patch)
    .filter(isDeferred)
    .flatMap(objectsIn)
    .filter(({ source: { model } }) => model.type && membersWithRules(model.type).length > 0)
    .map(({ name }) => ({
      problem: `ignores the class-validator rules of ${name}, in a union or a map of a patch.`,
      fix: `State them in the types of its @Prop, or in @ObjectLike({ check }).`,
    }));
}

/** The options of a `ValidationPipe` that do not reach the mapper's own checks. */
export function findIgnoredOptions(
  pipe: ValidationPipe,
  shapes: readonly ObjectShape[],
  { exceptionFactory }: JsonMapperModuleOptions<Coercion>,
): Finding[] {
  const { validatorOptions: rules = {}, errorHttpStatusCode, ...settings } = settingsOf(pipe);
  const ours = (option: string) => `Write JsonMapperModule.forRoot({ ${option} }).`;
  const ownException = exceptionFactory ? undefined : ours("exceptionFactory: (error) => …");
  const takesUnknownKeys = shapes.some(
    ({ unknownKeys, source }) => unknownKeys !== "reject" && !source.model.unknownKeys,
  );
  const hasRequired = shapes.some(({ fields }) => fields.some(({ isRequired }) => isRequired));
  const partial = hasRequired && 'Take a PartialType of the class, from "classlike/nestjs".';

  const fixes = {
    forbidNonWhitelisted:
      rules.forbidNonWhitelisted && takesUnknownKeys && ours('unknownKeys: "reject"'),
    skipMissingProperties: rules.skipMissingProperties && partial,
    skipUndefinedProperties: rules.skipUndefinedProperties && partial,
    errorHttpStatusCode: (errorHttpStatusCode ?? BAD_REQUEST) !== BAD_REQUEST && ownException,
    disableErrorMessages: settings.disableErrorMessages && ownException,
    exceptionFactory: settings.hasExceptionFactory && ownException,
  };
  return Object.entries(fixes).flatMap(([option, fix]) =>
    typeof fix === "string"
      ? { problem: `ignores the ${option} of a ValidationPipe, for a mapped class.`, fix }
      : [],
  );
}

/** The serializer sees a mapped instance only as finished JSON. */
export function findIgnoredDefaults(
  interceptor: unknown,
  shapes: readonly ObjectShape[],
): Finding[] {
  const { groups = [], type } = serializerDefaultsOf(interceptor) ?? {};
  const isInGroups = ({ options }: FieldModel) => options.groups?.some((it) => groups.includes(it));
  const isMissed = ({ fields, declared }: ObjectShape) =>
    declared.some((field) => isInGroups(field.model) && !fields.includes(field));
  const ignored = [isMappedClass(type) && "type", shapes.some(isMissed) && "groups"];
  return ignored.filter(Boolean).map((option) => ({
    problem: `ignores the default ${option} of a ClassSerializerInterceptor.`,
    fix: `Write @SerializeOptions({ ${option} }) on the controller, and give the interceptor none.`,
  }));
}

const BAD_REQUEST: number = HttpStatus.BAD_REQUEST;

function notFields({ fields }: ClassModel, members: readonly string[]): string[] {
  return members.filter((member) => !fields.some((field) => field.member === member));
}

function addProp(member: string): string {
  return `Write @Prop() on ${member}.`;
}
