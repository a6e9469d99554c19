// What is timed. The first row of each call is the one that its other rows are compared with.
import { arktype } from "../contenders/arktype.mjs";
import { classTransformer } from "../contenders/class-transformer.mjs";
import { classlike, classlikeLite, classlikeWalker, hasLite } from "../contenders/classlike.mjs";
import { deepkit } from "../contenders/deepkit.mjs";
import { fastJsonStringify } from "../contenders/fast-json-stringify.mjs";
import { handWritten } from "../contenders/hand-written.mjs";
import { sury } from "../contenders/sury.mjs";
import { typedJson } from "../contenders/typedjson.mjs";
import { typia } from "../contenders/typia.mjs";
import { valibot } from "../contenders/valibot.mjs";
import { zod, zodJitless } from "../contenders/zod.mjs";
import { withoutDefinedFields } from "../harness/compile.mjs";
import { PLAIN, REALISTIC } from "../payloads/payloads.mjs";
import * as unfriendly from "../payloads/unfriendly.mjs";
import * as row from "./rows.mjs";

const { BYTES, TEXT, briefly, onlyOn } = row;

export const PARSE_ALONE = "JSON.parse alone";
export const THEN_FROM_JSON = "JSON.parse, then fromJSON";
export const THEN_ZOD = "JSON.parse, then zod";
export const THEN_SURY = "JSON.parse, then sury";
export const THEN_TYPIA = "JSON.parse, then typia + constructors";
export const PLAIN_TEXT = "JSON.stringify(plain)";
export const PLAIN_BYTES = "Buffer.from(JSON.stringify(plain))";
export const VIA_TO_JSON = "JSON.stringify(toJSON(x))";

const classlikeDefineOff = withoutDefinedFields(classlike);

const slowMappers = (rowOf) =>
  [
    rowOf(classlikeWalker),
    rowOf(classTransformer),
    onlyOn(PLAIN, rowOf(typedJson)),
    onlyOn(PLAIN, rowOf(classlikeDefineOff)),
  ].map(briefly);

const parsers = (form) => [
  row.parses(classlike, form),
  row.parsesThenDecodes(THEN_FROM_JSON, classlike, form),
];

const stringifiers = [
  row.writes(classlike.name, classlike, ({ stringify }) => stringify),
  row.writes(
    VIA_TO_JSON,
    classlike,
    ({ encode }) =>
      (value) =>
        JSON.stringify(encode(value)),
  ),
  row.writes(sury.name, sury, ({ stringify }) => stringify),
];

const bytesViaText = (contender) =>
  row.writes(
    contender.name,
    contender,
    ({ stringify }) =>
      (value) =>
        Buffer.from(stringify(value)),
  );

const parseOf = (name, vary, documents = PLAIN) => ({ name, vary, documents, rows: parsers(TEXT) });

/** A call is timed on its `documents`, or on all; `vary` changes the document first. */
export const CALLS = [
  {
    name: "fromJSON",
    rows: [
      ...[classlike, handWritten, zod, sury, typia, arktype].map(row.decodes),
      briefly(row.decodes(deepkit)),
      ...slowMappers(row.decodes),
    ],
  },
  {
    name: "toJSON",
    rows: [row.encodes(classlike), row.encodes(handWritten), ...slowMappers(row.encodes)],
  },
  {
    name: "parse",
    rows: [
      ...parsers(TEXT),
      row.parsesAlone(PARSE_ALONE, TEXT),
      row.parsesThenDecodes(THEN_ZOD, zod, TEXT),
      onlyOn(REALISTIC, row.parsesThenDecodes(THEN_SURY, sury, TEXT)),
      onlyOn(REALISTIC, briefly(row.parsesThenDecodes(THEN_TYPIA, typia, TEXT))),
    ],
  },
  { name: "parse-bytes", rows: [...parsers(BYTES), row.parsesAlone(PARSE_ALONE, BYTES)] },
  {
    name: "stringify",
    rows: [...stringifiers, briefly(row.writes(PLAIN_TEXT, undefined, () => JSON.stringify))],
  },
  {
    name: "toBytes",
    rows: [
      row.writes(classlike.name, classlike, ({ toBytes }) => toBytes),
      row.writes(PLAIN_BYTES, undefined, () => (plain) => Buffer.from(JSON.stringify(plain))),
      bytesViaText(sury),
      onlyOn(PLAIN, bytesViaText(fastJsonStringify)),
    ],
  },
  {
    name: "bad-field",
    vary: unfriendly.withOneBadField,
    documents: ["order"],
    rows: [classlike, zod, typia].map(row.reportsIssues),
  },
  {
    name: "lite",
    documents: hasLite() ? ["orders", "order"] : [],
    rows: [classlikeLite, valibot, zodJitless].map(row.decodes),
  },
  parseOf("parse-pretty", unfriendly.prettyPrinted, ["orders", ...PLAIN]),
  parseOf("parse-shuffled", unfriendly.withShuffledKeys, ["orders", ...PLAIN]),
  parseOf("parse-non-ascii", unfriendly.withNonAsciiText),
  parseOf("parse-3-keys", unfriendly.withThreeKeys),
  {
    name: "stringify-non-ascii",
    vary: unfriendly.withNonAsciiText,
    documents: PLAIN,
    rows: stringifiers,
  },
];
