import { Prop } from "classlike";
import { link, NamedResource } from "./resource.js";

export class LocalizedName {
  @Prop("name", String) name!: string;
  @Prop("language", link) language!: NamedResource;
}
