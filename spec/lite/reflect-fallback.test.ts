// This file must not import "classlike", which would bring reflect-metadata.
import { JsonMapper, Prop } from "classlike/lite";

class Base {
  @Prop() name!: string;
}

class Berry extends Base {
  @Prop() picked!: Date;
}

function expectMetadata(): void {
  expect(Reflect.getMetadata("design:type", Berry.prototype, "name")).toBe(String);
  expect(Reflect.hasOwnMetadata("design:type", Berry.prototype, "name")).toBe(false);
  expect(Reflect.getOwnMetadataKeys(Berry.prototype, "picked")).toEqual(["design:type"]);

  Reflect.defineMetadata("role", "base", Base);
  Reflect.defineMetadata("role", "berry", Berry);
  expect(Reflect.getMetadata("role", Berry)).toBe("berry");
  expect(Reflect.deleteMetadata("role", Berry)).toBe(true);
  expect(Reflect.getMetadata("role", Berry)).toBe("base");
  expect(Reflect.getMetadataKeys(Berry)).toEqual(["role"]);
  expect(Reflect.hasMetadata("other", Berry)).toBe(false);
}

test("the compiler's field types are read without reflect-metadata, and survive its loading", () => {
  expect(Reflect).not.toHaveProperty("decorate");
  const berry = new JsonMapper().fromJSON(Berry, { name: "oran", picked: "2024-03-09T00:00:00Z" });
  expect(berry.picked).toEqual(new Date("2024-03-09"));
  expectMetadata();

  jest.requireActual("reflect-metadata");
  expect(Reflect).toHaveProperty("decorate");
  expectMetadata();
});
