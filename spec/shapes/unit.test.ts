import { Prop, t, type TypeLike } from "classlike";
import { engines, issue, issuesOf, mistakesOf } from "../support/engines.js";
import { placesOf } from "./places.js";

class Move {
  @Prop({ optional: true }) by?: number;
}
const variants = { Stop: t.unit(), Pause: t.unit(), Move };
const external = t.tagged({ ...variants, Say: String }, { external: true });
const adjacent = t.tagged({ ...variants, Say: String }, { tag: "t", content: "c" });
const internal = t.tagged(variants, { tag: "t" });
const choice = t.choice(variants);

describe.each(engines)("t.unit on the $name", ({ mapper, mapperWith }) => {
  test.each<[string, TypeLike, string, string]>([
    ["external", external, '"Pause"', '["Stop","Pause",{"Move":{}},{"Say":"Stop"}]'],
    ["adjacent", adjacent, '{"t":"Pause"}', '[{"t":"Stop"},{"t":"Pause"},{"t":"Move","c":{}}]'],
    ["internal", internal, '{"t":"Pause"}', '[{"t":"Stop"},{"t":"Pause"},{"t":"Move"}]'],
    ["choice", choice, '{"tag":"Pause"}', '[{"tag":"Stop"},{"tag":"Move","value":{}}]'],
  ])("%s: reads as { tag }, and is written back", (_, type, pause, list) => {
    expect(mapper.parse(type, pause)).toEqual({ tag: "Pause" });
    expect(mapper.stringify({ tag: "Pause" }, type)).toBe(pause);
    expect(mapper.stringify(mapper.parse([type], list), [type])).toBe(list);
  });

  test("keeps the unknown keys beside its tag", () => {
    const [keeping, text] = [mapperWith({ unknownKeys: "keep" }), '{"t":"Stop","at":1}'];
    for (const type of [adjacent, internal])
      expect(keeping.stringify(keeping.parse(type, text), type)).toBe(text);
  });

  test("under external, null is no content, and anything else is refused", () => {
    expect(mapper.fromJSON(external, { Stop: null })).toEqual({ tag: "Stop" });
    expect(placesOf(mapper.tryFromJSON(external, { Stop: 1 }))).toEqual(["Stop invalid_value"]);
    const [bare] = issuesOf(mapper.tryFromJSON(external, "Move"));
    const message = 'expected an object, or one of "Stop", "Pause", got "Move"';
    expect(bare).toEqual(issue([], "invalid_value", message));
    expect(bare?.params).toEqual({ values: ["Stop", "Pause"] });
  });

  test("another variant's content that looks like a unit is not written as one", () => {
    const type = t.tagged({ Stop: t.unit(), Raw: t.record(String) }, { external: true });
    expect(mapper.toJSON(mapper.fromJSON(type, "Stop"), type)).toBe("Stop");
    const raw = mapper.fromJSON(type, { Raw: { tag: "Stop" } });
    expect(placesOf(() => mapper.toJSON(raw, type))).toEqual(["(root) no_variant"]);
  });

  test("a patch goes to a unit and from it", () => {
    class Robot {
      @Prop(external) now!: unknown;
      @Prop(adjacent) next!: unknown;
    }
    const stopped = { now: "Stop", next: { t: "Stop" } };
    const moving = { now: { Move: { by: 1 } }, next: { t: "Move", c: { by: 2 } } };
    const robot = mapper.fromJSON(Robot, stopped);
    expect(mapper.toJSON(mapper.patch(robot, { now: {}, next: {} }))).toEqual(stopped);
    expect(mapper.toJSON(mapper.patch(robot, moving))).toEqual(moving);
    expect(mapper.toJSON(mapper.patch(robot, stopped))).toEqual(stopped);
  });

  test("anywhere else is a mistake", () => {
    expect(mistakesOf(() => mapper.fromJSON([t.unit()], []))).toMatchObject([
      { problem: "t.unit() is not a variant of t.tagged or t.choice." },
    ]);
  });
});
