import { Prop, t } from "classlike";

// A view is absent where the game has no such view, and null where this Pokémon has no picture.
const image = t.nullable(String);
const optional = { optional: true } as const;

export class Sprites {
  @Prop("front_default", image, optional) frontDefault?: string | null;
  @Prop("front_female", image, optional) frontFemale?: string | null;
  @Prop("front_shiny", image, optional) frontShiny?: string | null;
  @Prop("front_shiny_female", image, optional) frontShinyFemale?: string | null;
  @Prop("back_default", image, optional) backDefault?: string | null;
  @Prop("back_female", image, optional) backFemale?: string | null;
  @Prop("back_shiny", image, optional) backShiny?: string | null;
  @Prop("back_shiny_female", image, optional) backShinyFemale?: string | null;
}

export class GameSprites extends Sprites {
  @Prop("front_gray", image, optional) frontGray?: string | null;
  @Prop("front_transparent", image, optional) frontTransparent?: string | null;
  @Prop("front_shiny_transparent", image, optional) frontShinyTransparent?: string | null;
  @Prop("back_gray", image, optional) backGray?: string | null;
  @Prop("back_transparent", image, optional) backTransparent?: string | null;
  @Prop("back_shiny_transparent", image, optional) backShinyTransparent?: string | null;
  @Prop("animated", Sprites, optional) animated?: Sprites;
}

export class PokemonSprites extends Sprites {
  /** By source, such as `"official-artwork"`. */
  @Prop("other", t.record(Sprites)) other!: Record<string, Sprites>;
  /** By generation, then by game. */
  @Prop("versions", t.record(t.record(GameSprites))) versions!: Record<
    string,
    Record<string, GameSprites>
  >;
}
