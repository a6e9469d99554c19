import { PickType } from "classlike/nestjs";
import { User } from "../entities/user.entity";

export class UserSummaryDto extends PickType(User, ["id", "email"]) {}
