import { JsonMapper, MappingError } from "classlike";
import { Pokemon } from "./models/pokemon.js";
import { readSource, SourceError } from "./source.js";
import { summarize } from "./summary.js";
import { showTour } from "./tour.js";

/** Runs the example and resolves to its exit code. */
export async function run([fileOrUrl, ...extra]: string[]): Promise<number> {
  if (extra.length > 0 || fileOrUrl?.startsWith("-")) {
    console.error("Usage: npm start [-- FILE_OR_URL]");
    return 2;
  }
  if (fileOrUrl === undefined) {
    showTour();
    return 0;
  }
  try {
    const pokemon = new JsonMapper().parse(Pokemon, await readSource(fileOrUrl));
    console.log(summarize(pokemon));
    return 0;
  } catch (error) {
    if (error instanceof SourceError) console.error(error.message);
    else if (error instanceof MappingError)
      console.error(`${fileOrUrl} is not a Pokémon response.\n${error.message}`);
    else throw error;
    return 1;
  }
}
