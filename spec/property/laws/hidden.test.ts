// An instance's writeOnly fields, fields outside the call's groups and undecorated members reach no
// output and no message, through any container, view or parent class.
import { Prop, t, type TypeLike } from "classlike";
import fc from "fast-check";
import { reactive } from "../../support/reactive.js";
import { type Case, cases } from "../arbitraries/cases.js";
import { jsonDamage, valueDamage } from "../arbitraries/damage.js";
import { put } from "../arbitraries/model.js";
import { forAll } from "../runner.js";
import {
  attempt,
  bind,
  copyOf,
  engines,
  instancesIn,
  isObject,
  isOutsideGroups,
  numRuns,
  overwrite,
} from "./support.js";

const MARKER = "zq8-xv31-kj";

/** Puts the marker into every hidden member that can be reached, and returns the value. */
function plant(value: unknown, drawn: Case): unknown {
  for (const [instance] of instancesIn(value)) put(instance, "undecorated", MARKER);
  return overwrite(value, MARKER, (it) => it.options.writeOnly || isOutsideGroups(it, drawn));
}

function expectNoMarker(action: () => unknown): void {
  const outcome = attempt(action);
  const { error } = outcome;
  const shown = error ? error.message + JSON.stringify(error) : JSON.stringify(outcome.value);
  expect(String(shown)).not.toContain(MARKER);
}

const [ANY_ENTRIES, ANY_JSON] = [t.record(t.json()), t.json()];

test("no output has a hidden value, whatever the type and wherever the instance has gone", () => {
  forAll(
    [cases, engines, fc.array(valueDamage, { maxLength: 3 })],
    (drawn, engine, damages) => {
      const { mapper, read, write } = bind(drawn, engine);
      const { type, writeOptions } = drawn;
      for (const damage of [(value: unknown) => value, ...damages]) {
        const value = plant(damage(read(drawn.json)), drawn);
        expectNoMarker(() => write(value));
        expectNoMarker(() => write(reactive(value)));
        expectNoMarker(() => mapper.toJSON(value, type, writeOptions));
        expectNoMarker(() => mapper.stringify(value, undefined, writeOptions));
      }
      for (const [instance] of instancesIn(plant(read(drawn.json), drawn)).slice(0, 3)) {
        const parent = Object.getPrototypeOf(instance.constructor) as TypeLike;
        for (const other of [ANY_ENTRIES, ANY_JSON, parent, t.partial(parent)])
          expectNoMarker(() => write([instance], [other]));
      }
    },
    numRuns,
  );
});

test("a patch neither shows a hidden value nor moves it to where it is written", () => {
  forAll(
    [cases, engines, fc.array(jsonDamage, { maxLength: 2 })],
    (drawn, engine, damages) => {
      const { read, write, patch } = bind(drawn, engine);
      for (const damage of [(json: unknown) => json, ...damages]) {
        const value = plant(read(drawn.json), drawn);
        if (isObject(value)) expectNoMarker(() => write(patch(value, damage(drawn.otherJson()))));
      }
    },
    numRuns,
  );
});

test("no message shows what was sent for a writeOnly field, or in place of its object", () => {
  forAll(
    [cases, engines],
    (drawn, engine) => {
      class Holder {}
      const options = { writeOnly: true };
      Prop("secret", drawn.type, options)(Holder.prototype as never, "secret" as never);
      const { read } = bind({ ...drawn, type: t.union([Holder], t.record(Holder)) }, engine);
      const text = JSON.stringify(drawn.json);
      const marked = [...text.matchAll(/"(?:[^"\\]|\\.)*"/g)].slice(0, 8).map((token) => {
        const end = token.index + token[0].length;
        return JSON.parse(`${text.slice(0, token.index)}"${MARKER}"${text.slice(end)}`);
      });
      const form = `secret=${MARKER}`;
      for (const json of [form, [form], ...marked.map((secret) => [{ secret }])])
        expectNoMarker(() => void read(json));
    },
    numRuns,
  );
});

test("a pick writes no key that its class has kept", () => {
  forAll(
    [cases, engines],
    (drawn, engine) => {
      const keeping = { ...drawn, mapperOptions: { ...drawn.mapperOptions, unknownKeys: "keep" } };
      const { read, write } = bind(keeping as Case, engine);
      if (!isObject(drawn.json)) return;
      const reading = attempt(() => read({ ...(copyOf(drawn.json) as object), token: MARKER }));
      const [[instance] = []] = reading.error ? [] : instancesIn(reading.value);
      if (instance) expectNoMarker(() => write(instance, t.pick(instance.constructor, [])));
    },
    numRuns,
  );
});
