import { JsonMapper, JsonNumber, Prop, t } from "classlike";
import { MapperCore } from "../../lib/mapper/core.js";
import { parseExactly } from "../../lib/text/reference/parser.js";
import { placeOf } from "../../lib/text/reference/plain-numbers.js";

class Track {
  @Prop(BigInt) id!: bigint;
  @Prop([t.nullable([Number])]) points!: (number[] | null)[];
  @Prop(t.record(t.int({ min: 0 }))) counts!: Record<string, number>;
  @Prop(t.decimal()) price!: string;
  @Prop(t.somethingLike([Number])) raw!: unknown;
}

const text =
  '{"id":9007199254740993,"points":[[1.50,-0.0]],"counts":{"a":1.0},"price":1.50,' +
  '"raw":[0.10000000000000000001],"other":[1.50]}';

test("the reference parser keeps a number's spelling only where the type may need it", () => {
  const codec = new MapperCore({}).reader(Track, undefined);
  expect(parseExactly(text, placeOf(codec))).toStrictEqual({
    id: new JsonNumber("9007199254740993"),
    points: [[1.5, -0]],
    counts: { a: 1 },
    price: new JsonNumber("1.50"),
    raw: [new JsonNumber("0.10000000000000000001")],
    other: [new JsonNumber("1.50")],
  });
});

test.each([true, false])("so nothing is lost, with compile %p", (compile) => {
  const mapper = new JsonMapper({ compile, unknownKeys: "keep" });
  expect(mapper.stringify(mapper.parse(Track, text))).toBe(
    '{"id":"9007199254740993","points":[[1.5,0]],"counts":{"a":1},"price":1.50,' +
      '"raw":[0.10000000000000000001],"other":[1.50]}',
  );
});
