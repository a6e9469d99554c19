import { JsonMapper } from "classlike";
import { handlerFor } from "./handler.js";
import { Order, orderList } from "./model.js";

const mapper = new JsonMapper();
mapper.prepare(Order, orderList, [Order]);

export default handlerFor(mapper);
