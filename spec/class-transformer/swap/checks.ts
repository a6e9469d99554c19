import { deepEqual, equal } from "node:assert/strict";
import { readFileSync } from "node:fs";
import { NestFactory } from "@nestjs/core";
import * as installed from "class-transformer";
import { defaultMetadataStorage as cjsStorage } from "class-transformer/cjs/storage";
import { defaultMetadataStorage as storage } from "class-transformer/storage";
import * as entryPoint from "classlike/class-transformer";
import { Application } from "./application.js";

const pikachu = { nick_name: " Sparky ", caught: "2024-03-09", moves: [{ power: 40 }] };
const nickname = 'String "Sparky"';
const caught = 'Date "2024-03-09T00:00:00.000Z"';
const secret = 'String "kept"';
const members = { nickname, caught, moves: ['Move {"power":40}'], secret };
const trainer = { trainer_name: "Misty", greeting: "I am Misty" };
const badRequest = (...message: unknown[]) => ({ message, error: "Bad Request", statusCode: 400 });
const badBadge = { gym_number: 0, pin: "1234" };

const exchanges: [title: string, path: string, body: object | undefined, reply: object][] = [
  [
    "ValidationPipe converts",
    "whole",
    { ...pikachu, secret: "x" },
    { class: "Pokemon", ...members },
  ],
  [
    "ValidationPipe checks nested classes",
    "whole",
    { ...pikachu, moves: [{ power: -1 }] },
    badRequest("moves.0.power must not be less than 0"),
  ],
  [
    "ValidationPipe converts a query",
    "page?page=2",
    undefined,
    { class: "Paging", page: "Number 2" },
  ],
  ["ClassSerializerInterceptor", "trainers", undefined, [trainer]],
  ["SerializeOptions", "admin", undefined, { ...trainer, money: 300 }],
  [
    "PartialType",
    "partial",
    { nick_name: " Sparky ", secret: "x" },
    { class: "PartialPokemon", nickname, secret },
  ],
  [
    "PickType",
    "picked",
    { caught: "2024-03-09", moves: [{}] },
    { class: "PickedPokemon", caught, moves: ["Object {}"] },
  ],
  [
    "OmitType",
    "omitted",
    { nick_name: " Sparky ", caught: "x" },
    { class: "OmittedPokemon", nickname, secret, caught: 'String "x"' },
  ],
  [
    "IntersectionType",
    "intersected",
    { ...pikachu, page: "2" },
    { class: "PagedPokemon", ...members, page: "Number 2" },
  ],
  [
    "a write into the storage after first use",
    "late",
    undefined,
    { class: "Late", page: "Number 1" },
  ],
  // Only this package can map a `@Prop` class, so these show that Nest itself has loaded it.
  ["a @Prop class, in and out", "badge", { gym_number: 2, pin: "1234", x: 1 }, { gym_number: 2 }],
  [
    "a MappingError is a 500",
    "badge",
    badBadge,
    { statusCode: 500, message: "Internal server error" },
  ],
  [
    "a MappingError can be made a 400",
    "badge-400",
    badBadge,
    badRequest({
      path: ["gym_number"],
      code: "out_of_range",
      message: "expected at least 1, got 0",
      params: { min: 1 },
    }),
  ],
  [
    "whitelist empties a @Prop class",
    "badge-whitelist",
    { gym_number: 2, pin: "1234" },
    { class: "Badge" },
  ],
];

function checkInstallation(): void {
  const lock = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const copies = Object.entries<{ name?: string }>(lock.packages)
    .filter(([path]) => path.endsWith("/class-transformer"))
    .map(([, { name }]) => name);
  deepEqual(copies, ["classlike-transformer"]);
  equal(installed.plainToInstance, entryPoint.plainToInstance);
  equal(storage, entryPoint.defaultMetadataStorage);
  equal(cjsStorage, entryPoint.defaultMetadataStorage);
  console.log("  ok  the only class-transformer installed is classlike-transformer");
}

async function checkExchanges(): Promise<void> {
  const application = await NestFactory.create(Application, { logger: false, abortOnError: false });
  await application.listen(0, "127.0.0.1");
  try {
    const origin = await application.getUrl();
    for (const [title, path, body, reply] of exchanges) {
      const headers = { "content-type": "application/json" };
      const request = body && { method: "POST", headers, body: JSON.stringify(body) };
      const response = await fetch(`${origin}/${path}`, request);
      deepEqual({ [title]: await response.json() }, { [title]: reply });
      console.log(`  ok  ${title}`);
    }
  } finally {
    await application.close();
  }
}

checkInstallation();
void checkExchanges();
