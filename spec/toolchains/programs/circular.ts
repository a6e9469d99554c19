// Two modules that import each other, a class that is defined later, and one that holds itself.
import { JsonMapper } from "classlike";
import { Trainer } from "./circular/trainer.js";
import { Item, Pokemon } from "./circular/pokemon.js";

const raichu = { trainer: { team: [] }, item: null };
const pikachu = { trainer: { team: [] }, item: { name: "light-ball" }, evolves_to: [raichu] };

const mapper = new JsonMapper();
const [pokemon] = mapper.fromJSON(Trainer, { team: [pikachu] }).team;
const { trainer, item, evolvesTo } = pokemon;
console.log(trainer instanceof Trainer, item instanceof Item, evolvesTo[0] instanceof Pokemon);
console.log(mapper.stringify(pokemon));
