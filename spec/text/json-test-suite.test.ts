import { t, type TypeLike } from "classlike";
import { enginesOf } from "../property/witness.js";
import { canGenerateCode } from "../support/code-generation.js";
import { engines, issuesOf } from "../support/engines.js";
import { sharedData } from "../support/shared-data.js";
import { watchedClassOf } from "./support/classes.js";

const suite = sharedData("json-test-suite/test_parsing");
const filesOf = (prefix: string) => suite.jsonFiles.filter((file) => file.startsWith(prefix));

const Item = watchedClassOf({ id: Number });
const Holder = watchedClassOf({ id: Number, value: t.json() });
const exactJson = t.somethingLike(t.json());
const inKey = (bytes: Buffer) =>
  Buffer.concat([Buffer.from('{"value":'), bytes, Buffer.from(',"id":1}')]);

const FAULTS = ["syntax", "encoding", "limit"];

suite.describe("JSONTestSuite", () => {
  test.each(filesOf("y_"))("%s parses", (file) => {
    const bytes = suite.read(file);
    const expected: unknown = JSON.parse(bytes.toString());
    for (const { name, mapper } of engines) {
      expect(mapper.parse(t.json(), bytes)).toEqual(expected);
      expect(mapper.parse(exactJson, bytes).value).toEqual(expected);
      expect(mapper.parse(Holder, inKey(bytes)).value).toEqual(expected);
      const ignore = () => expect(mapper.parse(Item, inKey(bytes)).id).toBe(1);
      const isFast = name === "compiler" && canGenerateCode;
      expect(enginesOf(ignore)).toEqual([isFast ? "text" : "walker"]);
    }
  });

  test.each(filesOf("n_"))("%s is refused", (file) => {
    const bytes = suite.read(file);
    const alone: TypeLike[] = [t.json(), exactJson, [Number], [String], Item];
    for (const { mapper } of engines) {
      const results = [
        ...alone.map((type) => mapper.tryParse(type, bytes)),
        ...[Item, Holder].map((type) => mapper.tryParse(type, inKey(bytes))),
      ];
      for (const result of results) expect(FAULTS).toContain(issuesOf(result)[0].code);
    }
  });

  test.each(filesOf("i_"))("%s is treated alike by both engines", (file) => {
    const bytes = suite.read(file);
    const [fast, reference] = engines.map(({ mapper }) => [
      mapper.tryParse([Number], bytes),
      mapper.tryParse([String], bytes),
      mapper.tryParse(Item, inKey(bytes)),
      mapper.tryParse(Holder, inKey(bytes)),
    ]);
    expect(fast).toEqual(reference);
  });
});
