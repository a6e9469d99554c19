// Ways to import class-transformer that its README does not show, and programs use all the same.
import { deepEqual, equal, ok } from "node:assert/strict";
import { Exclude, Expose, instanceToPlain, Transform } from "class-transformer";
import { defaultOptions } from "class-transformer/cjs/constants/default-options.constant";
import { MetadataStorage } from "class-transformer/cjs/MetadataStorage";
import { plainToInstance } from "class-transformer/esm2015";
import { defaultMetadataStorage as esm2015 } from "class-transformer/esm2015/storage";
import { defaultMetadataStorage as esm5 } from "class-transformer/esm5/storage";
import { defaultMetadataStorage } from "class-transformer/storage";
import type { TransformFnParams } from "class-transformer/types/interfaces";
import type { ExposeMetadata } from "class-transformer/types/interfaces/metadata/expose-metadata.interface";
import type { MetadataStorage as StorageType } from "class-transformer/types/MetadataStorage";
import type { defaultMetadataStorage as typedStorage } from "class-transformer/types/storage";

class User {
  @Expose() @Transform(({ value }: TransformFnParams) => value.trim()) name = "ash";
  @Exclude() password = "hunter2";
  age = 10;
}

const storages: (StorageType & typeof typedStorage)[] = [esm5, esm2015];
for (const storage of storages) equal(storage, defaultMetadataStorage);
ok(defaultMetadataStorage instanceof MetadataStorage);
const exposed: ExposeMetadata[] = esm5.getExposedMetadatas(User);
equal(exposed.length, 1);

deepEqual(instanceToPlain(plainToInstance(User, { name: " misty " })), { name: "misty", age: 10 });
defaultOptions.excludeExtraneousValues = true;
deepEqual(instanceToPlain(new User()), { name: "ash" });
deepEqual(instanceToPlain(new User(), { excludeExtraneousValues: false }), {
  name: "ash",
  age: 10,
});
console.log("  ok  inner files");
