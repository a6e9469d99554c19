import { JsonMapper } from "classlike";
import { handlerFor } from "./handler.js";

export default handlerFor(new JsonMapper());
