import { inferModel } from "./model.mjs";

/** Text as it comes from a socket: one flat string. */
export const asReceived = (text) => Buffer.from(text).toString();

/** A named document: its text, that text freshly parsed, and the model that contenders declare. */
export function payloadOfText(name, text, model) {
  const json = JSON.parse(text);
  const bytes = Buffer.byteLength(text);
  return { name, text: asReceived(text), bytes, json, model: model ?? inferModel(json) };
}

/** The same, for the compact text of a value. */
export const payload = (name, value, model) => payloadOfText(name, JSON.stringify(value), model);
