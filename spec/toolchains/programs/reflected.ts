// Every type is left to the compiler's `design:type`.
import { DefinitionError, JsonMapper, Prop } from "classlike";

class Flavor {
  @Prop() name!: string;
}

class Berry {
  @Prop("growth_time") growthTime!: number;
  @Prop() picked!: Date;
  @Prop() flavor!: Flavor;
}

try {
  const raw = { growth_time: 3, picked: "2024-03-09T12:00:00Z", flavor: { name: "spicy" } };
  const { growthTime, picked, flavor } = new JsonMapper().fromJSON(Berry, raw);
  console.log(growthTime, picked.getUTCFullYear(), flavor instanceof Flavor, flavor.name);
} catch (error) {
  if (!(error instanceof DefinitionError)) throw error;
  console.log(`${error.name}: ${error.message}`);
}
