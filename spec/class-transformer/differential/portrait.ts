/**
 * A value as lines of text, with what `toEqual` overlooks: the order of keys, undefined against
 * absent, holes, and which objects are the same one. Classes go by name, as each library has its own.
 */
export async function portrait(root: unknown): Promise<string> {
  const seen = new Map<unknown, number>();
  const lines: string[] = [];

  async function draw(label: string, value: unknown, indent: string): Promise<void> {
    if (Object(value) !== value) {
      lines.push(`${indent}${label}: ${typeof value} ${String(value)}`);
    } else if (seen.has(value)) {
      lines.push(`${indent}${label}: object #${seen.get(value)}`);
    } else {
      seen.set(value, seen.size);
      lines.push(`${indent}${label}: ${Object.getPrototypeOf(value)?.constructor.name}`);
      for (const [key, part] of await partsOf(value as object))
        await draw(String(key), part, `${indent}  `);
    }
  }

  await draw("root", root, "");
  return lines.join("\n");
}

async function partsOf(value: object): Promise<[unknown, unknown][]> {
  const properties = Object.entries(value);
  // Not awaited as it is: an object with a member named `then` may leave it pending for good.
  if (value instanceof Promise)
    return [["resolves to", await Promise.race([value, "nothing yet"])], ...properties];
  if (value instanceof Date) return [["time", value.getTime()], ...properties];
  if (value instanceof Map) return [...value, ["then properties", null], ...properties];
  if (value instanceof Set) return [["items", [...value]], ...properties];
  return Array.isArray(value) ? [["length", value.length], ...properties] : properties;
}
