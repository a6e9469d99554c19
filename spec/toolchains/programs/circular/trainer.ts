import { Prop } from "classlike";
import { Pokemon } from "./pokemon.js";

export class Trainer {
  @Prop("team", [() => Pokemon]) team!: Pokemon[];
}
