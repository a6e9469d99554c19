import { JsonMapper } from "classlike";
import { tour } from "./tour.js";

export const finished = tour(new JsonMapper({ compile: false }));
