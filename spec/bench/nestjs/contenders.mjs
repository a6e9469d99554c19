// Each contender is a Nest module whose one route takes a document and returns it.
import { fileURLToPath } from "node:url";
import { classlike } from "../contenders/classlike.mjs";
import { classDeclaration, lines, quote, unwrapArrays } from "../contenders/syntax.mjs";

const integrationPath = fileURLToPath(
  new URL("../../../dist/cjs/nestjs/index.js", import.meta.url),
);

const controller = (type, decorators = "") => `
import { Body, Controller, Post } from "@nestjs/common";

@Controller() ${decorators}
export class EchoController {
  @Post() echo(@Body() document: ${type}) { return document; }
}
`;

const RULES = { string: "IsString", number: "IsNumber", boolean: "IsBoolean", object: "IsObject" };

/** The checks that the mapper makes of the same field. */
function rulesOf({ type }) {
  const { type: item, dimensions } = unwrapArrays(type);
  const options = `${item.kind === "number" ? "{}, " : ""}{ each: ${dimensions > 0} }`;
  return [
    type.nullable && "@rules.IsOptional()",
    dimensions > 0 && "@rules.IsArray()",
    `@rules.${RULES[item.kind]}(${options})`,
    item.kind === "object" && "@rules.ValidateNested()",
  ].filter(Boolean);
}

function transformsOf({ key, member, type }) {
  const className = unwrapArrays(type).type.name;
  return [
    key !== member && `@Expose({ name: ${quote(key)} })`,
    className && `@Type(() => ${className})`,
  ].filter(Boolean);
}

const stock = (name, checksTypes) => ({
  name,
  checksTypes,
  source: ({ root, classes }) => `
import "reflect-metadata";
import { ClassSerializerInterceptor, UseInterceptors, UsePipes, ValidationPipe } from "@nestjs/common";
import { Reflector } from "@nestjs/core";
import { Expose, Type } from "class-transformer";
import * as rules from "class-validator";

${lines(classes, (shape) =>
  classDeclaration(shape, (field) =>
    [...transformsOf(field), ...(checksTypes ? rulesOf(field) : [])].join(" "),
  ),
)}

// The copy that holds these classes' metadata, which is not the one beside Nest.
const transformerPackage = require("class-transformer");
const pipe = new ValidationPipe({ transform: true, transformerPackage });
const serializer = new ClassSerializerInterceptor(new Reflector(), { transformerPackage });
${controller(root.name, "@UsePipes(pipe) @UseInterceptors(serializer)")}
export const imports = [];
`,
});

export const ours = {
  name: "JsonMapperModule",
  checksTypes: true,
  source: (model) => `
import { JsonMapperModule } from ${quote(integrationPath)};
${classlike.source(model)}
${controller(model.root.name)}
export const imports = [JsonMapperModule.forRoot()];
`,
};

export const stockWithRules = stock("ValidationPipe + serializer", true);
export const stockWithoutRules = stock("the same, with no rules", false);

export const unmapped = {
  name: "no mapping",
  checksTypes: false,
  source: () => `${controller("unknown")}\nexport const imports = [];`,
};
