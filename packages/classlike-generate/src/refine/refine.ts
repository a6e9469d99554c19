import type { Model } from "../model/model.js";
import { classesOf } from "../model/traverse.js";
import {
  breakAliasCycles,
  bypassSynonyms,
  promoteClasses,
  promoteNullableClasses,
} from "./aliases.js";
import { extractConstants, extractNonObjects, loosenImpossibleTypes } from "./constants.js";
import { chooseParents } from "./inheritance.js";
import { mergeCopies } from "./merge.js";
import { fitSubclassesToTags } from "./subclasses.js";
import { tagUnions } from "./unions.js";

/** Turns a literal translation of the input into the declarations that a person would write. */
export function refine(model: Model, isStrict: boolean): void {
  // Promotion replaces a class's title with its schema's name, and copies are known by the title.
  const titles = new Map(classesOf(model).map((each) => [each, each.title ?? ""]));
  breakAliasCycles(model);
  if (!isStrict) loosenImpossibleTypes(model);
  promoteClasses(model);
  bypassSynonyms(model);
  mergeCopies(model, titles);
  promoteNullableClasses(model);
  tagUnions(model, isStrict);
  fitSubclassesToTags(model);
  chooseParents(model);
  extractConstants(model);
  extractNonObjects(model);
}
