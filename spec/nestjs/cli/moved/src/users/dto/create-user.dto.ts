import { PickType } from "classlike/nestjs";
import { User } from "../entities/user.entity";

export class CreateUserDto extends PickType(User, ["email", "password", "displayName", "prefs"]) {}
