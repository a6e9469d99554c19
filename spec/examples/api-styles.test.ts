// Small documents in the manner of well-known APIs. None needs a conversion of its own.
import { Temporal } from "@js-temporal/polyfill";
import { type JsonValue, ObjectLike, Prop, t } from "classlike";
import { placesOf } from "../shapes/places.js";
import { engines } from "../support/engines.js";
import { edited } from "./round-trip.js";

describe.each(engines)("on the $name", ({ mapper, mapperWith }) => {
  test("GeoJSON: nested geometries, and foreign members", () => {
    const position = t.array(Number, { minLength: 2, maxLength: 3 });
    @ObjectLike({
      variants: () => t.tagged({ Point, LineString, GeometryCollection }, { tag: "type" }),
    })
    abstract class Geometry {}
    class Point extends Geometry {
      @Prop(position) coordinates!: number[];
    }
    class LineString extends Geometry {
      @Prop(t.array(position, { minLength: 2 })) coordinates!: number[][];
    }
    class GeometryCollection extends Geometry {
      @Prop([Geometry]) geometries!: Geometry[];
    }
    class Feature {
      @Prop(t.literal("Feature")) type = "Feature";
      @Prop(t.oneOf(String, Number), { optional: true }) id?: string | number;
      @Prop(t.nullable(Geometry)) geometry!: Geometry | null;
      @Prop(t.nullable(t.record(t.json()))) properties!: Record<string, JsonValue> | null;
      @Prop(t.record(t.json()), { flatten: true }) foreign!: Record<string, JsonValue>;
    }
    class FeatureCollection {
      @Prop(t.literal("FeatureCollection")) type = "FeatureCollection";
      @Prop([Feature]) features!: Feature[];
    }
    const geoJson = t.oneOf(FeatureCollection, Feature, Geometry);

    const point = { type: "Point", coordinates: [4.9, 52.37] };
    const parts = { type: "GeometryCollection", geometries: [point] };
    const lock = { type: "Feature", id: 7, geometry: parts, properties: null, style: { z: 1 } };
    const ferry = { type: "Feature", id: "f", geometry: null, properties: { line: 3 } };
    const document = { type: "FeatureCollection", features: [lock, ferry] };
    const json = edited(mapper, geoJson, document, (collection) => {
      const [first, second] = (collection as FeatureCollection).features;
      second.geometry = (first.geometry as GeometryCollection).geometries[0];
      second.foreign.title = "Ferry";
    });
    expect(json).toMatchObject({ features: [lock, { geometry: point, title: "Ferry" }] });
    expect(mapper.fromJSON(geoJson, point)).toBeInstanceOf(Point);
    expect(placesOf(mapper.tryFromJSON(geoJson, { ...point, coordinates: [1] }))).toEqual([
      "coordinates invalid_length",
    ]);
  });

  test("a chat API: numeric types, and 64-bit ids as strings", () => {
    @ObjectLike({ naming: "snake_case", variants: () => t.oneOf(Row, Button, UserMenu, Newer) })
    abstract class Component {}
    class Row extends Component {
      @Prop(t.literal(1)) type = 1;
      @Prop([Component]) components!: Component[];
    }
    class Button extends Component {
      @Prop(t.literal(2)) type = 2;
      @Prop(t.string({ maxLength: 80 })) label!: string;
      @Prop(BigInt, { optional: true }) emojiId?: bigint;
    }
    class UserMenu extends Component {
      @Prop(t.literal(5)) type = 5;
      @Prop([BigInt]) userIds!: bigint[];
    }
    @ObjectLike({ unknownKeys: "keep" })
    class Newer extends Component {
      @Prop(t.int()) type!: number;
    }

    const button = { type: 2, label: "Join", emoji_id: "1234567890123456789" };
    const gallery = { type: 12, items: [{ url: "a.png" }] };
    const row = { type: 1, components: [button, { type: 5, user_ids: [] }, gallery] };
    const json = edited(mapper, Component, row, (component) => {
      const [join, menu] = (component as Row).components as [Button, UserMenu];
      menu.userIds.push(join.emojiId! + 1n);
    });
    const menu = { type: 5, user_ids: ["1234567890123456790"] };
    expect(json).toEqual({ type: 1, components: [button, menu, gallery] });
    expect(placesOf(mapper.tryFromJSON(Component, { ...row, components: [{ type: 2 }] }))).toEqual([
      "components[0].label missing_key",
    ]);
  });

  test("Kubernetes: two keys choose the class, and times have microseconds", () => {
    @ObjectLike({ unknownKeys: "keep" })
    class Resource {
      @Prop(String, { path: ["metadata", "name"] }) name!: string;
    }
    class CoreEvent extends Resource {
      @Prop(t.literal("v1")) apiVersion = "v1";
      @Prop(t.literal("Event")) kind = "Event";
      @Prop(String) message!: string;
    }
    class Event extends Resource {
      @Prop(t.literal("events.k8s.io/v1")) apiVersion = "events.k8s.io/v1";
      @Prop(t.literal("Event")) kind = "Event";
      @Prop(Temporal.Instant) eventTime!: Temporal.Instant;
    }
    class Service extends Resource {
      @Prop(t.literal("v1")) apiVersion = "v1";
      @Prop(t.literal("Service")) kind = "Service";
      @Prop(t.oneOf(t.int(), String), { path: ["spec", "targetPort"] }) port!: number | string;
    }
    const resource = t.oneOf(CoreEvent, Event, Service);

    const metadata = { name: "web", labels: { app: "web" } };
    const eventTime = "2024-03-09T12:30:00.123456Z";
    const event = { apiVersion: "events.k8s.io/v1", kind: "Event", metadata, eventTime };
    const old = { apiVersion: "v1", kind: "Event", metadata, message: "Pulled" };
    const service = { apiVersion: "v1", kind: "Service", metadata, spec: { targetPort: 80 } };
    const json = edited(mapper, [resource], [event, old, service], (items) => {
      const [first, second, third] = items as [Event, CoreEvent, Service];
      expect(second).toBeInstanceOf(CoreEvent);
      first.eventTime = first.eventTime.add({ microseconds: 1 });
      third.port = "http";
    });
    expect(json).toEqual([
      { ...event, eventTime: "2024-03-09T12:30:00.123457Z" },
      old,
      { ...service, spec: { targetPort: "http" } },
    ]);
    expect(placesOf(mapper.tryFromJSON(resource, { ...service, apiVersion: "v2" }))).toEqual([
      "apiVersion invalid_value",
    ]);
  });

  test("Stripe: an id or the object, two classes under one tag, and enums that grow", () => {
    class Customer {
      @Prop(t.literal("customer")) object = "customer";
      @Prop(String) id!: string;
      @Prop(t.nullable(t.email())) email!: string | null;
    }
    class DeletedCustomer {
      @Prop(t.literal("customer")) object = "customer";
      @Prop(String) id!: string;
      @Prop(t.literal(true), { optional: false }) deleted = true;
    }
    class Charge {
      @Prop(t.date({ format: "epoch-seconds" })) created!: Date;
      @Prop(t.enum(["pending", "succeeded"], { open: true })) status!: string;
      @Prop(t.nullable(t.oneOf(String, Customer, DeletedCustomer)))
      customer!: string | Customer | DeletedCustomer | null;
    }

    const live = { object: "customer", id: "cus_1", email: null };
    const gone = { object: "customer", id: "cus_2", deleted: true };
    const charges = ["cus_0", live, gone].map((customer) => ({
      created: 1709987400,
      status: "under_review",
      customer,
    }));
    const json = edited(mapper, [Charge], charges, ([byId, expanded, deleted]) => {
      expect(deleted.customer).toBeInstanceOf(DeletedCustomer);
      (expanded.customer as Customer).email = "ash@example.com";
      byId.status = "succeeded";
    });
    expect(json).toEqual([
      { ...charges[0], status: "succeeded" },
      { ...charges[1], customer: { ...live, email: "ash@example.com" } },
      charges[2],
    ]);
    const damaged = { ...charges[0], customer: { ...live, email: 5 } };
    expect(placesOf(mapper.tryFromJSON(Charge, damaged))).toEqual(["customer.email invalid_type"]);
  });

  test("a .NET API: times with no zone, and null for absent", () => {
    class Order {
      @Prop(t.uuid(), { readOnly: true }) orderId!: string;
      @Prop(t.date({ assumeZone: "UTC" })) placedAt!: Date;
      @Prop(Temporal.PlainDateTime) pickUp!: Temporal.PlainDateTime;
      @Prop(t.date({ assumeZone: "UTC" }), { optional: true }) shippedAt?: Date;
      @Prop([String]) tags: string[] = [];
    }
    const client = mapperWith({ naming: "PascalCase", nullAsAbsent: true, side: "client" });
    const order = client.parse(
      Order,
      `{"OrderId": "3f2504e0-4f89-41d3-9a0c-0305e82c3301", "PlacedAt": "2024-03-09T12:30:00.1230000",
        "PickUp": "2024-03-10T09:00:00", "ShippedAt": null, "Tags": null}`,
    );
    expect(order).toMatchObject({ orderId: expect.any(String), shippedAt: undefined });
    order.tags.push("gift");
    expect(client.stringify(order)).toBe(
      '{"PlacedAt":"2024-03-09T12:30:00.123Z","PickUp":"2024-03-10T09:00:00","Tags":["gift"]}',
    );
  });

  test("Haskell: a sum with its contents beside the tag, and empty constructors", () => {
    const command = t.tagged(
      { Stop: t.unit(), Pause: t.unit(), Say: String, Go: t.tuple(Number, Number) },
      { tag: "tag", content: "contents" },
    );
    const say = { tag: "Say", contents: "Stop" };
    const commands = [{ tag: "Go", contents: [1, 2] }, say, { tag: "Stop" }];
    const json = edited(mapper, [command], commands, (list) => {
      list[0] = { tag: "Pause" };
    });
    expect(json).toEqual([{ tag: "Pause" }, say, { tag: "Stop" }]);
  });

  test("serde: external tags, unit variants, and a flattened enum and map", () => {
    class Resize {
      @Prop(t.int()) width!: number;
    }
    const action = t.tagged({ Quit: t.unit(), Resize, Write: String }, { external: true });
    type Action = { tag: "Quit" } | Resize | string;
    class Job {
      @Prop(t.int()) id!: number;
      @Prop(action, { flatten: true }) first!: Action;
      @Prop([action]) later!: Action[];
      @Prop(t.map(String, String), { flatten: true }) extra!: Map<string, string>;
    }
    const job = { id: 1, Resize: { width: 80 }, later: [{ Write: "hi" }, "Quit"], owner: "ash" };
    const json = edited(mapper, Job, job, (value) => {
      [value.first, value.later[1]] = [value.later[1], value.first];
      value.extra.set("queue", "fast");
    });
    const later = [{ Write: "hi" }, { Resize: { width: 80 } }];
    expect(json).toEqual({ id: 1, Quit: null, later, owner: "ash", queue: "fast" });
  });
});
