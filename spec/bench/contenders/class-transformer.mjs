import { classDeclaration, lines, quote, unwrapArrays } from "./syntax.mjs";

function discriminatorOf({ tag, variants }) {
  const subTypes = variants.map(({ value, name }) => `{ name: ${quote(value)}, value: ${name} }`);
  const discriminator = `{ property: ${quote(tag)}, subTypes: [${subTypes.join(", ")}] }`;
  return `{ discriminator: ${discriminator}, keepDiscriminatorProperty: true }`;
}

const decoratorFor =
  (classes) =>
  ({ key, member, type }) => {
    const expose = key === member ? "@Expose()" : `@Expose({ name: ${quote(key)} })`;
    const className = unwrapArrays(type).type.name;
    const union = classes.find(({ name, variants }) => variants && name === className);
    if (union) return `${expose} @Type(() => ${className}, ${discriminatorOf(union)})`;
    return className ? `${expose} @Type(() => ${className})` : expose;
  };

export const classTransformer = {
  name: "class-transformer",
  buildsInstances: true,
  checksTypes: false,
  source: ({ root, classes }) => `
import "reflect-metadata";
import { Expose, Type, instanceToPlain, plainToInstance } from "class-transformer";

${lines(classes, (shape) => classDeclaration(shape, decoratorFor(classes)))}

const options = { excludeExtraneousValues: true };
export const decode = (json: unknown) => plainToInstance(${root.name}, json, options);
export const encode = (value: ${root.name}) => instanceToPlain(value, options);
`,
};
