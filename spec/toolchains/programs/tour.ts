// Whatever leans on a part of the compiler or of the runtime that differs between them.
import { EnumLike, type JsonMapper, MapKey, ObjectLike, Prop, t } from "classlike";
import * as enc from "classlike/enc";

@EnumLike()
class Firmness {
  @Prop("soft") static readonly Soft = new Firmness();
  @Prop("hard") static readonly Hard = new Firmness();
}

class Named {
  @Prop("name", String) name!: string;
}

@ObjectLike({ unknownKeys: "reject" })
class Berry extends Named {
  @Prop("size", t.int()) size = 20;
  @Prop("note", String, { optional: true }) note?: string;
}

class Harvest {
  @Prop("id", t.bigint({ as: "number" })) id!: bigint;
  @Prop("price", t.decimal()) price!: string;
  @Prop("firmness", Firmness) firmness!: Firmness;
  @Prop("picked", Date) picked!: Date;
  @Prop("photo", Uint8Array) photo!: Uint8Array;
  @Prop("source", URL) source!: URL;
  @Prop("by_day") @MapKey(Number, Number) byDay!: Map<number, number>;
}

const HARVEST = `{
  "id": 18446744073709551617, "price": 0.10000000000000000001, "firmness": "hard",
  "picked": "2024-03-09T12:00:00+02:00", "photo": "AP8=", "source": "https://example.com/a",
  "by_day": {"9": 2}
}`;

const utf8 = (text: string) => new TextEncoder().encode(text);
const textOf = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

function text(mapper: JsonMapper): void {
  const source = String.raw`[{"name": "cheri"}, {"name": "Poké \ud83c\udf52\n", "note": "\ud800"}]`;
  console.log(mapper.stringify(mapper.parse([Berry], source)));
  console.log(textOf(mapper.toBytes(mapper.parse([Berry], utf8(source)))));

  // Enough to outgrow the buffers that are kept between calls.
  const rows = Array.from({ length: 2000 }, (_, size) => ({
    name: "aé🍒".repeat(size % 40),
    size,
  }));
  const large = JSON.stringify(rows);
  console.log(textOf(mapper.toBytes(mapper.parse([Berry], utf8(large)))) === large);
}

function exactNumbers(mapper: JsonMapper): void {
  const harvest = mapper.parse(Harvest, HARVEST);
  console.log(String(harvest.id + 1n), harvest.price, harvest.firmness === Firmness.Hard);
  console.log(mapper.stringify(harvest));
  console.log(textOf(mapper.toBytes([harvest.id], [t.bigint({ as: "number" })], { indent: 1 })));
  console.log(enc.stringify(enc.object([["id", enc.number(harvest.id)]])));
}

/** Each engine words a SyntaxError in its own way, and none of that may show. */
function faults(mapper: JsonMapper): void {
  for (const source of ['{"name": "cheri",\n}', '{"name": "cheri", "colour": "red"}']) {
    const result = mapper.tryParse(Berry, source);
    console.log(result.ok || result.error.message);
  }
}

async function streams(mapper: JsonMapper): Promise<void> {
  const byteByByte = new ReadableStream<Uint8Array>({
    start(controller) {
      const bytes = utf8('[{"name": "Poké 🍒"}, {"name": "oran", "size": 35}]');
      for (const byte of bytes) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  const berries = mapper.parseStream(Berry, byteByByte);
  const lines = mapper.stringifyStream(berries, Berry, { format: "lines" });
  console.log((await new Response(lines).text()).trimEnd());

  for await (const id of mapper.parseStream(BigInt, "[18446744073709551617]")) {
    console.log(String(id));
  }
}

export async function tour(mapper: JsonMapper): Promise<void> {
  for (const step of [text, exactNumbers, faults, streams]) await step(mapper);
}
