import { build } from "esbuild";

const PART = /node_modules\/(?:classlike\/dist\/esm\/(?<lib>.+)|(?<other>(?:@[^/]+\/)?[^/]+))/;

/**
 * All that an entry point exports, as a minified browser bundle. An import of Node's fails it.
 * `files` names each source as `lib/…` or by its package, with the bytes that it adds.
 */
export async function bundleOf(project, specifier) {
  const { metafile } = await build({
    stdin: { contents: `export * from "${specifier}";`, resolveDir: project.root },
    absWorkingDir: project.root,
    bundle: true,
    minify: true,
    platform: "browser",
    target: "es2022",
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "silent",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(metafile.inputs)
    .filter((path) => path !== "<stdin>")
    .map((path) => {
      const { lib, other } = PART.exec(path).groups;
      return { name: other ?? `lib/${lib}`, bytes: inputs[path]?.bytesInOutput ?? 0 };
    });
  return { files };
}
