import { reaches } from "../codec/reaches.js";
import { remembered } from "../codec/traits.js";

export { holdsSecrets, remembered } from "../codec/traits.js";

export const needsExactNumbers = remembered((codec) => reaches(codec, ({ isExact }) => isExact));
