import { EnumLike, Prop, t } from "classlike";
import { Account, GitHubObject, type Timestamp, timestamp } from "./common.js";

export enum State {
  Open = "open",
  Closed = "closed",
}

export enum Association {
  Owner = "OWNER",
  Member = "MEMBER",
  Collaborator = "COLLABORATOR",
  Contributor = "CONTRIBUTOR",
  None = "NONE",
  Other = "OTHER",
}

export class Label extends GitHubObject {
  @Prop() name!: string;
  @Prop() color!: string;
}

export class Milestone extends GitHubObject {
  @Prop() title!: string;
  @Prop() @EnumLike(State) state!: State;
  @Prop("due_on", t.nullable(timestamp)) dueOn!: Timestamp | null;
}

/** What an issue and a pull request have in common. */
export abstract class Topic extends GitHubObject {
  @Prop() number!: number;
  @Prop() title!: string;
  @Prop("body", t.nullable(String)) body!: string | null;
  @Prop("user") author!: Account;
  @Prop() @EnumLike(Association, { fallback: Association.Other }) authorAssociation!: Association;
  @Prop("assignees", [Account]) assignees!: Account[];
  @Prop("milestone", t.nullable(Milestone)) milestone!: Milestone | null;
  @Prop("created_at", timestamp) createdAt!: Timestamp;
  @Prop("closed_at", t.nullable(timestamp)) closedAt!: Timestamp | null;

  // The events for pinning leave these out.
  @Prop("state", t.enum(State), { optional: true }) state?: State;
  @Prop("labels", [Label], { optional: true }) labels?: Label[];

  hasLabel(name: string): boolean {
    return this.labels?.some((label) => label.name === name) ?? false;
  }
}
