import { JsonMapper } from "classlike";
import { cases } from "./arbitraries/cases.js";
import { forAll, parameters } from "./runner.js";
import { outcomeOf } from "./snapshot.js";

const RUNS = parameters.numRuns / 2;

test("a server and a client understand each other, in either engine", () => {
  forAll(
    [cases],
    ({ type, json, mapperOptions, readOptions }) => {
      const options = { ...mapperOptions, omitNull: false };
      const call = { groups: readOptions?.groups };
      const server = new JsonMapper({ ...options, compile: false });
      const value: unknown = server.fromJSON(type, json, readOptions);
      const response = server.stringify(value, type, call);

      const outcomes = [true, false].map((compile) => {
        const client = new JsonMapper({ ...options, compile, side: "client" });
        const request = client.stringify(value, type, call);
        const received: unknown = server.parse(type, request, call);
        expect(JSON.parse(server.stringify(received, type, call))).toEqual(JSON.parse(response));
        return request + outcomeOf(() => client.parse(type, response, call));
      });
      expect(outcomes[0]).toBe(outcomes[1]);
    },
    RUNS,
  );
});

test('good JSON with no blank reads the same under coerce: "form", and under nullAsAbsent', () => {
  forAll(
    [cases],
    ({ type, json, mapperOptions, readOptions }) => {
      const read = (more: object, coerce: true | "form") => {
        const mapper = new JsonMapper({ ...mapperOptions, ...more });
        return outcomeOf(() => mapper.fromJSON(type, json, { ...readOptions, coerce }));
      };
      const expected = read({}, true);
      expect(read({ nullAsAbsent: true }, true)).toBe(expected);
      if (!JSON.stringify(json).includes('""')) expect(read({}, "form")).toBe(expected);
    },
    RUNS,
  );
});
