// Models for two documents of github.com/serde-rs/json-benchmark.
import * as is from "./declare.mjs";
import { declaredModel } from "./model.mjs";

const id = is.integer({ min: 0 });
const ids = is.array(id);
const namesById = is.mapById(is.string());
const textOrNull = is.nullable(is.string());

const CatalogEvent = is.object("CatalogEvent", {
  description: textOrNull,
  id,
  logo: textOrNull,
  name: is.string({ minLength: 1 }),
  subTopicIds: ids,
  subjectCode: textOrNull,
  subtitle: textOrNull,
  topicIds: ids,
});

const Price = is.object("Price", {
  amount: is.integer({ min: 0 }),
  audienceSubCategoryId: id,
  seatCategoryId: id,
});

const SeatCategory = is.object("SeatCategory", {
  areas: is.array(is.object("Area", { areaId: id, blockIds: ids })),
  seatCategoryId: id,
});

const Show = is.object("Show", {
  eventId: id,
  id,
  logo: textOrNull,
  name: textOrNull,
  prices: is.array(Price),
  seatCategories: is.array(SeatCategory),
  seatMapImage: textOrNull,
  start: is.epochDate,
  venueCode: is.string(),
});

/** A concert hall's catalogue: maps by id and thousands of small objects, pretty-printed. */
export const citmModel = declaredModel(
  is.object("Catalog", {
    areaNames: namesById,
    audienceSubCategoryNames: namesById,
    blockNames: namesById,
    events: is.mapById(CatalogEvent),
    performances: is.array(Show),
    seatCategoryNames: namesById,
    subTopicNames: namesById,
    subjectNames: namesById,
    topicNames: namesById,
    topicSubTopics: is.mapById(ids),
    venueNames: is.record(is.string()),
  }),
);

const position = is.tuple(is.number({ min: -180, max: 180 }), is.number({ min: -90, max: 90 }));

const Geometry = is.tagged("Geometry", "type", [
  is.object("Point", { type: is.literal("Point"), coordinates: position }),
  is.object("LineString", {
    type: is.literal("LineString"),
    coordinates: is.array(position, { minLength: 2 }),
  }),
  is.object("Polygon", {
    type: is.literal("Polygon"),
    coordinates: is.array(is.array(position, { minLength: 4 })),
  }),
]);

const Feature = is.object("Feature", {
  type: is.literal("Feature"),
  properties: is.record(is.string()),
  geometry: Geometry,
});

/** The outline of Canada in GeoJSON: 55,000 pairs of floats with 17 digits. */
export const canadaModel = declaredModel(
  is.object("FeatureCollection", {
    type: is.literal("FeatureCollection"),
    features: is.array(Feature),
  }),
);
