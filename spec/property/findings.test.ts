// What the property test has found, each reduced to a small case.
import { Prop } from "classlike";
import { engines } from "../support/engines.js";

describe.each(engines)(
  "a member named like a method of every object, on the $name",
  ({ mapper }) => {
    class Required {}
    Prop("worth", Number)(Required.prototype as never, "valueOf" as never);

    class Optional {}
    Prop("worth", Number, { optional: true })(Optional.prototype as never, "valueOf" as never);

    test("does not take the method for its default", () => {
      expect(mapper.tryFromJSON(Required, {}).ok).toBe(false);
    });

    test("is left out when it is optional and absent", () => {
      expect(mapper.toJSON(mapper.fromJSON(Optional, {}))).toEqual({});
    });
  },
);
