import { Prop, t } from "classlike";

export const PASSWORD = "hunter2";

export class Account {
  @Prop("user_name", t.string({ minLength: 2 })) name!: string;
  @Prop("pass_word", String, { writeOnly: true }) password!: string;
  @Prop("role", String) role = "user";
  @Prop("e_mail", String, { groups: ["self"], optional: true }) email?: string;
  internal = "undecorated";
}

export const row = () => ({ name: "Ash", password: PASSWORD, role: "admin", email: "a@b.example" });

export const account = () => Object.assign(new Account(), row());
