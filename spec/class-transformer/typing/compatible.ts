import * as theirs from "class-transformer";
import * as ours from "classlike/class-transformer";

/** Stricter than assignability, which `any` always has. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(a: A, b: B): Same<A, B>;

export const oursForTheirs: typeof theirs = ours;
export const theirsForOurs: Omit<typeof ours, "defaultMetadataStorage"> = theirs;

type AllTrue<Checks extends true[]> = Checks;

export type Interfaces = AllTrue<
  [
    Same<ours.ClassTransformOptions, theirs.ClassTransformOptions>,
    Same<ours.DiscriminatorDescriptor, theirs.DiscriminatorDescriptor>,
    Same<ours.ExcludeMetadata, theirs.ExcludeMetadata>,
    Same<ours.ExcludeOptions, theirs.ExcludeOptions>,
    Same<ours.ExposeMetadata, theirs.ExposeMetadata>,
    Same<ours.ExposeOptions, theirs.ExposeOptions>,
    Same<ours.TargetMap, theirs.TargetMap>,
    Same<ours.TransformOptions, theirs.TransformOptions>,
    Same<ours.TypeHelpOptions, theirs.TypeHelpOptions>,
    Same<ours.TypeMetadata, theirs.TypeMetadata>,
    Same<ours.TypeOptions, theirs.TypeOptions>,
    Same<ours.ClassConstructor<Date>, theirs.ClassConstructor<Date>>,
    // These two name the enum, of which each library has its own.
    Same<Omit<ours.TransformFnParams, "type">, Omit<theirs.TransformFnParams, "type">>,
    Same<
      Omit<ours.TransformMetadata, "transformFn">,
      Omit<theirs.TransformMetadata, "transformFn">
    >,
  ]
>;

class Move {
  @ours.Expose({ name: "move_power" }) @ours.Transform(({ value }) => value.anything) power = 0;
}
const move = new Move();
const [ourService, theirService] = [new ours.ClassTransformer(), new theirs.ClassTransformer()];

// Assignability looks at overloads loosely, so each call's result is compared as well.
export const results: true[] = [
  same(ours.plainToInstance(Move, {}), theirs.plainToInstance(Move, {})),
  same(ours.plainToInstance(Move, [{}]), theirs.plainToInstance(Move, [{}])),
  same(ours.plainToInstance(Move, JSON.parse("")), theirs.plainToInstance(Move, JSON.parse(""))),
  same(ours.instanceToPlain(move), theirs.instanceToPlain(move)),
  same(ours.instanceToPlain([move]), theirs.instanceToPlain([move])),
  same(ours.instanceToInstance([move]), theirs.instanceToInstance([move])),
  same(ours.plainToClassFromExist(move, {}), theirs.plainToClassFromExist(move, {})),
  same(ours.plainToClassFromExist([move], [{}]), theirs.plainToClassFromExist([move], [{}])),
  same(ours.classToPlainFromExist(move, {}), theirs.classToPlainFromExist(move, {})),
  same(ours.classToPlainFromExist(move, [{}]), theirs.classToPlainFromExist(move, [{}])),
  same(ours.classToClassFromExist(move, move), theirs.classToClassFromExist(move, move)),
  same(ours.classToClassFromExist(move, [move]), theirs.classToClassFromExist(move, [move])),
  same(ours.serialize([move]), theirs.serialize([move])),
  same(ours.deserialize(Move, ""), theirs.deserialize(Move, "")),
  same(ours.deserializeArray(Move, ""), theirs.deserializeArray(Move, "")),
  same(ours.plainToClass(Move, [{}]), theirs.plainToClass(Move, [{}])),
  same(ours.classToPlain(move), theirs.classToPlain(move)),
  same(ourService.plainToInstance(Move, {}), theirService.plainToInstance(Move, {})),
  same(ourService.plainToInstance(Move, [{}]), theirService.plainToInstance(Move, [{}])),
  same(ourService.instanceToPlain(move), theirService.instanceToPlain(move)),
  same(ourService.plainToClassFromExist(move, {}), theirService.plainToClassFromExist(move, {})),
  same(
    ourService.plainToClassFromExist([move], [{}]),
    theirService.plainToClassFromExist([move], [{}]),
  ),
  same(ourService.classToPlainFromExist(move, {}), theirService.classToPlainFromExist(move, {})),
  same(
    ourService.classToClassFromExist(move, [move]),
    theirService.classToClassFromExist(move, [move]),
  ),
  same(ourService.deserializeArray(Move, ""), theirService.deserializeArray(Move, "")),
];

// @ts-expect-error -- the comparison can fail
export const differs: true = same(ours.plainToInstance(Move, {}), theirs.plainToInstance(Move, []));
