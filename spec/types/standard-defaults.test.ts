import { ObjectLike, Prop, t } from "classlike";
import * as v from "valibot";
import { z } from "zod";
import { engines, issuesOf } from "../support/engines.js";

class Booking {
  @Prop(t.standard(z.string().optional())) note;
  @Prop(t.standard(z.number().default(1))) seats;
  @Prop(t.standard(v.optional(v.array(v.string()), () => []))) extras;
}

function holderOf(schema, options?) {
  class Holder {
    @Prop(t.standard(schema), options) v;
  }
  return Holder;
}

describe.each(engines)("a missing key under t.standard, on the $name", ({ mapper }) => {
  const defaults = { seats: 1, extras: [] };

  test("is absent or a default, as its schema says", () => {
    expect(mapper.fromJSON(Booking, {})).toEqual(defaults);
    expect(mapper.stringify(mapper.parse([Booking], '[{},{"note":"a","seats":2}]'))).toBe(
      '[{"seats":1,"extras":[]},{"note":"a","seats":2,"extras":[]}]',
    );
  });

  test("gets a default of its own", () => {
    const [first, second] = mapper.fromJSON([Booking], [{}, {}]);
    expect(first.extras).not.toBe(second.extras);
  });

  test("gets it when flattened, picked or created, and not in a partial", () => {
    class Trip {
      @Prop(Booking, { flatten: true }) booking;
    }
    @ObjectLike({ create: ({ seats }) => new Row(seats) })
    class Row {
      @Prop(t.nullable(t.standard(z.number().default(1)))) seats;
      constructor(seats) {
        this.seats = seats;
      }
    }
    expect(mapper.fromJSON(Trip, {}).booking).toEqual(defaults);
    expect(mapper.parse(Trip, "{}").booking).toEqual(defaults);
    expect(mapper.fromJSON(Row, {}).seats).toBe(1);
    expect(mapper.fromJSON(t.pick(Booking, ["seats"]), {})).toEqual({ seats: 1 });
    expect(mapper.fromJSON(t.partial(Booking), {})).toEqual({});
  });

  test("changes nothing in a patch, where null clears or resets", () => {
    const booking = mapper.fromJSON(Booking, { note: "a", seats: 2, extras: ["meal"] });
    mapper.patch(booking, { note: null, extras: null });
    expect(booking).toEqual({ seats: 2, extras: [] });
  });

  test("follows the field where that has its own say", () => {
    class Table {
      @Prop(t.standard(z.number().default(1))) seats = 4;
    }
    expect(mapper.fromJSON(Table, {}).seats).toBe(4);
    const required = holderOf(z.number().default(1), { optional: false });
    expect(issuesOf(mapper.tryFromJSON(required, {}))[0].code).toBe("missing_key");
  });

  test.each([
    z.string(),
    z.coerce.string(),
    z.preprocess((text) => text.trim(), z.string()),
    v.pipeAsync(v.string()),
  ])("is an issue otherwise (%#)", (schema) => {
    expect(issuesOf(mapper.tryFromJSON(holderOf(schema), {}))[0].code).toBe("missing_key");
  });

  test("is not written for a field with a default, since it would read back changed", () => {
    expect(issuesOf(() => mapper.toJSON({ extras: [] }, Booking))[0].path).toEqual(["seats"]);
  });

  test("is allowed by the JSON Schema", () => {
    const input = mapper.jsonSchema(Booking);
    expect([input.required, input.properties.seats.default]).toEqual([undefined, 1]);
    expect(mapper.jsonSchema(Booking, { io: "output" }).required).toEqual(["seats", "extras"]);
  });
});
