import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { preview } from "vite";
import { withPage } from "../matrix/chromium.js";
import { runScript, tool } from "../support/commands.js";
import { REPOSITORY } from "../support/project.js";

const EXAMPLE = join(REPOSITORY, "docs/examples/sign-up");

/** The example beside the packed library, with its other dependencies linked from this folder. */
function copyExample(project) {
  const folder = project.addFolder({});
  const isSource = (path) => !["node_modules", "dist"].includes(basename(path));
  cpSync(EXAMPLE, folder, { recursive: true, filter: isSource });
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json")));
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
    if (name === "classlike" || name === "typescript") continue;
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(tool(name), link, "junction");
  }
  return folder;
}

async function signUp(page, url) {
  const fill = async (values) => {
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value);
  };
  const submit = () => page.getByRole("button", { name: "Sign up" }).click();
  const expectAlerts = async (messages) => {
    try {
      await page.getByText(messages.at(-1)).waitFor();
    } finally {
      assert.deepEqual(await page.getByRole("alert").allTextContents(), messages);
    }
  };

  await page.goto(url);
  await fill({ Name: "  ", "E-mail": "ash@", Password: "short", Age: "9" });
  await submit();
  await expectAlerts([
    "Tell us your name.",
    "That is not an e-mail address.",
    "Use at least 8 characters.",
    "You must be 13 or older.",
    "Accept the terms to go on.",
  ]);

  await fill({ Name: " Ash ", "E-mail": "ash@example.com", Password: "pikachu25", Age: "" });
  await fill({ "Once more": "pikachu26", "First day": "2024-03-09" });
  await page.getByLabel("I accept the terms").check();
  await submit();
  await expectAlerts(["Type the same again."]);

  await fill({ "Once more": "pikachu25" });
  await submit();
  // The heading comes from a method, so the handler got an instance.
  assert.equal(await page.getByRole("heading").textContent(), "Welcome, Ash!");
  assert.deepEqual(JSON.parse(await page.locator("pre").textContent()), {
    name: "Ash",
    email: "ash@example.com",
    password: "pikachu25",
    start: "2024-03-09",
    newsletter: false,
    terms: true,
  });
}

/** @type {import("../support/checks.js").Check[]} */
export const formChecks = [
  {
    name: "react-hook-form's resolver compiles with no cast",
    async run(project) {
      const folder = copyExample(project);
      cpSync(join(import.meta.dirname, "typing.ts"), join(folder, "typing.ts"));
      for (const version of ["5.9", "6"]) await runScript(folder, `typescript-${version}/bin/tsc`);
    },
  },
  {
    name: "The sign-up form, built by Vite, in Chromium",
    async run(project) {
      const root = copyExample(project);
      await runScript(root, "vite/bin/vite.js", "build");
      const server = await preview({ root, preview: { host: "127.0.0.1", port: 0 } });
      try {
        await withPage(async (page) => {
          const crash = page.waitForEvent("pageerror", { timeout: 0 }).then((error) => {
            throw error;
          });
          await Promise.race([crash, signUp(page, server.resolvedUrls.local[0])]);
        });
      } finally {
        await server.close();
      }
    },
  },
];
