import { classDeclaration, lines, quote, unwrapArrays } from "./syntax.mjs";

function decorate({ key, member, type }) {
  const expose = key === member ? "@Expose()" : `@Expose({ name: ${quote(key)} })`;
  const className = unwrapArrays(type).type.name;
  return className ? `${expose} @Type(() => ${className})` : expose;
}

export const classTransformer = {
  name: "class-transformer",
  buildsInstances: true,
  checksTypes: false,
  source: ({ root, classes }) => `
import "reflect-metadata";
import { Expose, Type, instanceToPlain, plainToInstance } from "class-transformer";

${lines(classes, (shape) => classDeclaration(shape, decorate))}

const options = { excludeExtraneousValues: true };
export const decode = (json: unknown) => plainToInstance(${root.name}, json, options);
export const encode = (value: ${root.name}) => instanceToPlain(value, options);
`,
};
