// Small browser programs, bundled as their authors would.
import { gzipSync } from "node:zlib";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";

const oneClass = (imports, size) => `${imports}
class Berry {
  @Prop("berry_name", String) name!: string;
  @Prop(${size}) size!: number;
}
const mapper = new JsonMapper();
console.log(mapper.stringify(mapper.parse(Berry, '{"berry_name":"oran","size":2}')));`;

const transformed = (imports, decorator) => `${imports}
import { Exclude, Expose, instanceToPlain, plainToInstance, Type } from "classlike/class-transformer";
class Berry {
  ${decorator} name!: string;
}
class Basket {
  @Type(() => Berry) berry!: Berry;
  @Expose() size!: number;
  @Exclude() price = 5;
}
const basket = plainToInstance(Basket, { berry: { berry_name: "oran" }, size: 2 });
const { berry, ...rest } = instanceToPlain(basket);
console.log(JSON.stringify({ ...berry, ...rest }));`;

const from = (entry, names = "") => `import { JsonMapper, Prop${names} } from "${entry}";`;

/** What each of them prints. */
export const OUTPUT = '{"berry_name":"oran","size":2}\n';

export const PROGRAMS = {
  main: oneClass(from("classlike", ", t"), "t.int()"),
  lite: oneClass(from("classlike/lite"), "Number"),
  "lite, t.int from lite/t": oneClass(
    `${from("classlike/lite")}\nimport * as t from "classlike/lite/t";`,
    "t.int()",
  ),
  "lite, t.int from { t }": oneClass(from("classlike/lite", ", t"), "t.int()"),
  "drop-in": transformed("", '@Expose({ name: "berry_name" })'),
  "drop-in, @Prop from main": transformed(
    'import { Prop } from "classlike";',
    '@Prop("berry_name", String)',
  ),
  "drop-in, @Prop from lite": transformed(
    'import { Prop } from "classlike/lite";',
    '@Prop("berry_name", String)',
  ),
};

export const BUNDLERS = {
  async esbuild(folder) {
    const { outputFiles } = await esbuild({
      entryPoints: ["main.ts"],
      absWorkingDir: folder,
      bundle: true,
      minify: true,
      target: "es2022",
      format: "esm",
      write: false,
    });
    return outputFiles[0].text;
  },
  async Vite(folder) {
    const { output } = await vite({
      root: folder,
      configFile: false,
      logLevel: "error",
      build: { write: false, rolldownOptions: { input: `${folder}/main.ts` } },
    });
    return output[0].code;
  },
};

export async function bundleProgram(project, program, bundler) {
  const folder = project.addFolder({
    "main.ts": PROGRAMS[program],
    "tsconfig.json": { compilerOptions: { target: "es2022", experimentalDecorators: true } },
  });
  const code = await BUNDLERS[bundler](folder);
  return { code, gzipped: gzipSync(code, { level: 9 }).length };
}
