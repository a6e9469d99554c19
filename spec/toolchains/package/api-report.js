import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const fileNameOf = ({ specifier }) => `${specifier.replaceAll("/", "-")}.api.md`;

export function checkedInPathOf(entry) {
  return join(import.meta.dirname, "../api", fileNameOf(entry));
}

/** Every declaration that an entry point exports or mentions, as API Extractor reports it. */
export function reportOf(project, entry) {
  const declarations = join(project.staged, entry.declarations);
  const folder = project.addFolder({});
  const configuration = ExtractorConfig.prepare({
    packageJsonFullPath: join(project.staged, "package.json"),
    configObject: {
      projectFolder: project.staged,
      mainEntryPointFilePath: declarations,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: { target: "es2022", module: "nodenext", types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: fileNameOf(entry),
        reportFolder: folder,
        reportTempFolder: folder,
        // A type that is not exported still decides what an exported signature accepts.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });

  const errors = [];
  Extractor.invoke(configuration, {
    messageCallback(message) {
      if (message.logLevel === "error") errors.push(message.formatMessageWithLocation(folder));
      message.handled = true;
    },
  });
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return readFileSync(join(folder, fileNameOf(entry)), "utf8");
}
