import { Prop, t } from "classlike";
import { Element } from "./element.js";

/** A link to a resource that has no name. */
export class UnnamedResource {
  // Text, not `URL`: static copies of the API send relative links.
  @Prop("url", String) url!: string;
}

/** A link to a resource. `Name` is an enum where the API has a closed set of them. */
export class NamedResource<Name = string> {
  @Prop("name", t.param(0)) name!: Name;
  @Prop("url", String) url!: string;
}

/** For the sets that grow with every game: moves, items, versions. */
export const link = t.generic(NamedResource, String);

export const elementLink = t.generic(NamedResource, t.enum(Element));
