import type { Stack } from "../harness/stack.js";

export function internals(stack: Stack): void {
  const client = stack.serve("internals");

  test("still holds", async () => {
    expect((await client.get("/broken")).body).toEqual([]);
  });
}
