import { EnumLike, MapKey, ObjectLike, Prop } from "classlike";
import { mistakesOf } from "../support/engines.js";

// The compiler refuses these, but tsx and JavaScript run them.
const unchecked = (decorator: unknown) => decorator as (...args: unknown[]) => void;

test.each(Object.entries({ Prop, EnumLike, MapKey }))("a bare @%s on a field", (name, each) => {
  const Bare = unchecked(each);
  const define = () => {
    class Berry {
      @Bare size!: number;
    }
    return Berry;
  };
  expect(mistakesOf(define)).toEqual([
    { where: "size", problem: `@${name} has no parentheses.`, fix: `Write @${name}(…).` },
  ]);
});

test("a bare @ObjectLike on a class", () => {
  const Bare = unchecked(ObjectLike);
  const define = () => {
    @Bare
    class Berry {}
    return Berry;
  };
  expect(mistakesOf(define)).toMatchObject([
    { where: "Berry", problem: "@ObjectLike has no parentheses." },
  ]);
});
