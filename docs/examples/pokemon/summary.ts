import type { Pokemon } from "./models/pokemon.js";

/** A few lines about a Pokémon, whose whole response can run to thousands. */
export function summarize(pokemon: Pokemon): string {
  const types = pokemon.types.map(({ type }) => type.name);
  const abilities = pokemon.abilities.flatMap(({ ability }) => ability?.name ?? []);
  const stats = pokemon.stats.map(({ stat, baseStat }) => `${stat.name} ${baseStat}`);
  return [
    `#${pokemon.id} ${pokemon.name}`,
    `  types      ${types.join(", ")}`,
    `  height     ${fromTenths(pokemon.height, "m")}`,
    `  weight     ${fromTenths(pokemon.weight, "kg")}`,
    `  abilities  ${abilities.join(", ")}`,
    `  stats      ${stats.join(", ")} (total ${pokemon.baseStatTotal()})`,
    `  moves      ${pokemon.moves.length}`,
  ].join("\n");
}

function fromTenths(tenths: number | null, unit: string): string {
  return tenths === null ? "unknown" : `${tenths / 10} ${unit}`;
}
