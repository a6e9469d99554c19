import { classDeclaration, lines, quote, unwrapArrays } from "./syntax.mjs";

function discriminatorOf({ tag, variants }) {
  const subTypes = variants.map(({ value, name }) => `{ name: ${quote(value)}, value: ${name} }`);
  const discriminator = `{ property: ${quote(tag)}, subTypes: [${subTypes.join(", ")}] }`;
  return `{ discriminator: ${discriminator}, keepDiscriminatorProperty: true }`;
}

const reading = (code) => `@Transform(({ obj, key }) => ${code}, { toClassOnly: true })`;
const writing = (code) => `@Transform(({ obj, key }) => ${code}, { toPlainOnly: true })`;

function mapTransforms({ item }) {
  const [read, written] = item.name
    ? [`plainToInstance(${item.name}, item, options)`, "instanceToPlain(item, options)"]
    : ["item", "item"];
  return [
    reading(`new Map(Object.entries(obj[key]).map(([id, item]) => [Number(id), ${read}]))`),
    writing(`Object.fromEntries([...obj[key]].map(([id, item]) => [id, ${written}]))`),
  ].join(" ");
}

const CONVERSIONS = {
  isoDate: () => "@Type(() => Date)",
  epochDate: () => `${reading("new Date(obj[key])")} ${writing("obj[key].getTime()")}`,
  // excludeExtraneousValues would drop every key of a record.
  record: () => "@Transform(({ obj, key }) => ({ ...obj[key] }))",
  map: mapTransforms,
};

const decoratorFor =
  (classes) =>
  ({ key, member, type }) => {
    const expose = key === member ? "@Expose()" : `@Expose({ name: ${quote(key)} })`;
    if (type.kind in CONVERSIONS) return `${expose} ${CONVERSIONS[type.kind](type)}`;
    const className = unwrapArrays(type).type.name;
    const union = classes.find(({ name, variants }) => variants && name === className);
    if (union) return `${expose} @Type(() => ${className}, ${discriminatorOf(union)})`;
    return className ? `${expose} @Type(() => ${className})` : expose;
  };

export const classTransformer = {
  name: "class-transformer",
  work: "checks nothing; builds instances, Dates and Maps",
  buildsInstances: true,
  buildsMaps: true,
  source: ({ root, classes }) => `
import "reflect-metadata";
import { Expose, Transform, Type, instanceToPlain, plainToInstance } from "class-transformer";

${lines(classes, (shape) => classDeclaration(shape, decoratorFor(classes)))}

const options = { excludeExtraneousValues: true };
export const decode = (json: unknown) => plainToInstance(${root.name}, json, options);
export const encode = (value: ${root.name}) => instanceToPlain(value, options);
`,
};
