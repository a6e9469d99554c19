export { holdsSecrets, needsExactNumbers, remembered } from "../codec/traits.js";
