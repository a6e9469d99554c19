import { inspect } from "node:util";
import { JsonMapper } from "classlike";
import response from "./ditto.json";
import { Element } from "./models/element.js";
import { Pokemon } from "./models/pokemon.js";

/** Maps a small Ditto response there and back, then a damaged copy of it. */
export function showTour(): void {
  const mapper = new JsonMapper();
  const ditto = mapper.fromJSON(Pokemon, response);

  show("const ditto = mapper.fromJSON(Pokemon, response)", inspect(ditto, inspectOptions));
  show("ditto.is(Element.Normal)", ditto.is(Element.Normal));
  show("mapper.stringify(ditto)", mapper.stringify(ditto));

  const result = mapper.tryFromJSON(Pokemon, damagedResponse());
  if (!result.ok) show("mapper.fromJSON(Pokemon, damagedResponse)", result.error.message);
}

function damagedResponse(): unknown {
  const { base_experience, ...rest } = response;
  return {
    ...rest,
    baseExperience: base_experience,
    weight: "4 kg",
    types: [{ slot: 1, type: { name: "jelly", url: null } }],
  };
}

const inspectOptions = { depth: null, breakLength: 100 };

function show(code: string, result: string | boolean): void {
  console.log(`> ${code}\n${result}\n`);
}
