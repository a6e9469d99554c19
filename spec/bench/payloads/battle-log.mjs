// A made-up document that is little but tagged unions: eight kinds of event, in no regular order,
// three of which hold unions of their own.
import { inferModel } from "./model.mjs";
import { payload } from "./payload.mjs";

const EVENT_COUNT = 500;

export function battleLog() {
  // A fixed linear congruential sequence, so that every run measures the same document.
  let state = 151;
  const below = (limit) => ((state = (state * 1_103_515_245 + 12_345) % 2 ** 31) >>> 16) % limit;
  const pick = (choices) => choices[below(choices.length)];
  const name = () => pick(["pikachu", "ditto", "snorlax", "gengar", "lapras"]);

  const effect = () =>
    pick([
      () => ({ kind: "damage", amount: below(120), is_critical: below(16) === 0 }),
      () => ({ kind: "heal", amount: below(80) }),
      () => ({ kind: "status", ailment: pick(["sleep", "burn"]), turns: below(5) }),
      () => ({ kind: "stat", stat: pick(["speed", "attack"]), stages: below(5) - 2 }),
    ])();
  const event = () =>
    pick([
      () => ({ kind: "turn", number: below(50) }),
      () => ({ kind: "move", user: name(), target: name(), effects: [effect(), effect()] }),
      () => ({ kind: "miss", user: name(), accuracy: below(100) / 100 }),
      () => ({ kind: "switch", leaving: name(), entering: name(), is_forced: below(2) === 0 }),
      () => ({ kind: "item", holder: name(), item_name: "oran-berry", effect: effect() }),
      () => ({ kind: "weather", weather: pick(["rain", "hail"]), effect: effect() }),
      () => ({ kind: "faint", pokemon: name() }),
      () => ({ kind: "chat", trainer_id: below(1000), text: "Good game!" }),
    ])();

  const events = Array.from({ length: EVENT_COUNT }, event);
  return payload("battle-log", { events }, inferModel({ events }, "kind"));
}
