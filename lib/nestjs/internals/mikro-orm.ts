// MikroORM's wrappers of relations. Their `toJSON` copies all columns of the entities that they
// hold, and the package need not be installed, so they are known by the marks that it gives them.

interface Relation {
  readonly __collection?: boolean;
  readonly __reference?: boolean;
  isInitialized(): boolean;
  getItems(): unknown[];
  unwrap(): unknown;
}

/** The entities of a loaded `Collection`, or the entity of a loaded `Ref`. */
export function loadedRelationOf(value: object): unknown {
  const relation = value as Relation;
  if (!(relation.__collection ?? relation.__reference) || !relation.isInitialized()) return;
  return relation.__collection ? relation.getItems() : relation.unwrap();
}
