/**
 * @typedef {object} Settings What a user may choose, whatever the compiler.
 * @property {"legacy" | "standard"} decorators
 * @property {"defined" | "assigned"} fields `useDefineForClassFields`, on and off.
 * @property {"ESM" | "CommonJS"} format
 * @property {boolean} metadata Asks for `design:type`, which only legacy decorators can have.
 */

const CHOICES = {
  decorators: ["legacy", "standard"],
  fields: ["defined", "assigned"],
  format: ["ESM", "CommonJS"],
};

/** Every combination of the choices that `fixed` leaves open. */
export function everySetting(fixed = {}) {
  return Object.entries(CHOICES)
    .reduce(
      (combinations, [name, values]) =>
        name in fixed
          ? combinations
          : combinations.flatMap((others) => values.map((value) => ({ ...others, [name]: value }))),
      [fixed],
    )
    .map((settings) => ({ metadata: settings.decorators === "legacy", ...settings }));
}

export function describeSettings({ decorators, fields, format, metadata }) {
  const without = decorators === "legacy" && !metadata ? " without metadata" : "";
  return `${decorators} decorators${without}, ${fields} fields, ${format}`;
}

/** The files in which a project states its settings. */
export function configurationFor({ decorators, fields, format, metadata }) {
  return {
    "package.json": {
      type: format === "ESM" ? "module" : "commonjs",
      dependencies: { classlike: "*" },
    },
    "tsconfig.json": {
      compilerOptions: {
        target: "es2022",
        module: "nodenext",
        types: [],
        strict: true,
        // The declarations have checks of their own, which need not be repeated for each setting.
        skipLibCheck: true,
        experimentalDecorators: decorators === "legacy",
        emitDecoratorMetadata: metadata,
        useDefineForClassFields: fields === "defined",
      },
    },
  };
}
