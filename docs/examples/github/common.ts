import { EnumLike, ObjectLike, Prop, type SomethingLike, t } from "classlike";

/** GitHub sends far more than these models name, and adds keys over time. None is lost. */
@ObjectLike({ naming: "snake_case", unknownKeys: "keep" })
export abstract class GitHubObject {}

/** Text in most places, epoch seconds in a push's repository. Written back as it was spelled. */
export const timestamp = t.somethingLike(t.union(Date, t.date({ format: "epoch-seconds" })));
export type Timestamp = SomethingLike<Date>;

export enum AccountType {
  User = "User",
  Organization = "Organization",
  Bot = "Bot",
  Other = "Other",
}

export class Account extends GitHubObject {
  @Prop() id!: number;
  @Prop() login!: string;
  @Prop() @EnumLike(AccountType, { fallback: AccountType.Other }) type!: AccountType;
}

export class Repository extends GitHubObject {
  @Prop() id!: number;
  @Prop() fullName!: string;
  @Prop() owner!: Account;
  @Prop("private") isPrivate!: boolean;
  @Prop() defaultBranch!: string;
  @Prop("description", t.nullable(String)) description!: string | null;
  @Prop("created_at", timestamp) createdAt!: Timestamp;
  @Prop("pushed_at", t.nullable(timestamp)) pushedAt!: Timestamp | null;
}

/** What every webhook carries. */
export abstract class WebhookEvent extends GitHubObject {
  @Prop() repository!: Repository;
  @Prop() sender!: Account;
  @Prop("installationId", Number, { path: ["installation", "id"], optional: true })
  installationId?: number;
}
