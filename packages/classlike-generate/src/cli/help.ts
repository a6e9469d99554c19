export const HELP = `Writes classlike classes from JSON samples, a JSON Schema or an OpenAPI document.

Usage
  classlike-generate [INPUT...] [options]

  An INPUT is a file, an http or https URL, or - for standard input, which is also the default.
  It holds JSON or YAML, in UTF-8 or UTF-16. Samples may be JSON Lines, and all are merged.

Options
  -o, --out FILE       Write the module to this file, and not to standard output.
  -n, --name NAME      What to call the root of samples or of a schema. By default, the
                       schema's title or the file's name.
      --from KIND      samples, schema or openapi. By default the content tells.
      --only A,B       Write only these schemas or operations, and what they use.
      --strict         Refuse unknown keys, enum values and tags wherever the schema does.
                       By default they are kept, so that the API can grow. It also reads JSON
                       Schema to the letter: "properties" with no "type" then allows non-objects.
      --allow-network  Follow references to http and https addresses. Those to files always are.
      --check          Write nothing, and exit with 1 if the --out file is out of date.
  -h, --help           Show this text.
  -v, --version        Show the version.

Examples
  classlike-generate ditto.json pikachu.json --name Pokemon --out pokemon.ts
  classlike-generate openapi.yml --only Pet,Order --out api.ts
  classlike-generate openapi.yml --only Pet,Order --out api.ts --check

The module imports only classlike:
  const ditto = new JsonMapper().parse(Pokemon, text);

A keyword that the classes cannot check is named in a comment, and in a summary on standard error.
On bad input nothing is written, and the exit status is 1.
`;
