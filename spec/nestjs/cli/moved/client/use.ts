// Compiled against the types that openapi-typescript makes of the document, and never run.
import createClient from "openapi-fetch";
import type { paths } from "./api";

const client = createClient<paths>();

export async function use() {
  const body = { email: "ash@example.com", password: "long enough" };
  const { data: user } = await client.POST("/users", { body });
  const role: "member" | "admin" | undefined = user?.role;
  const name: string | null | undefined = user?.display_name;
  // @ts-expect-error No response has a password.
  const password: unknown = user?.password;
  // @ts-expect-error A new user needs one.
  await client.POST("/users", { body: { email: "ash@example.com" } });

  const params = { path: { id: 1 } };
  await client.PATCH("/users/{id}", { params, body: { prefs: { theme: null } } });
  // @ts-expect-error The e-mail cannot be removed.
  await client.PATCH("/users/{id}", { params, body: { email: null } });
  return [role, name, password];
}
