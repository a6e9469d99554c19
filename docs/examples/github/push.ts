import { Prop, t } from "classlike";
import { GitHubObject, type Timestamp, timestamp, WebhookEvent } from "./common.js";

/** A person as git knows them, who may have no account. */
export class Committer extends GitHubObject {
  @Prop() name!: string;
  @Prop("email", t.nullable(String)) email!: string | null;
  @Prop("username", String, { optional: true }) login?: string;
}

export class Commit extends GitHubObject {
  @Prop("id") sha!: string;
  @Prop() message!: string;
  @Prop() author!: Committer;
  @Prop("timestamp", timestamp) committedAt!: Timestamp;
  @Prop("added", [String]) added!: string[];
  @Prop("modified", [String]) modified!: string[];
  @Prop("removed", [String]) removed!: string[];
}

/** The `push` webhook. */
export class PushEvent extends WebhookEvent {
  @Prop() ref!: string;
  @Prop() before!: string;
  @Prop() after!: string;
  @Prop("forced") isForced!: boolean;
  @Prop() pusher!: Committer;
  @Prop("commits", [Commit]) commits!: Commit[];
  @Prop("head_commit", t.nullable(Commit)) headCommit!: Commit | null;

  /** Undefined when a tag was pushed. */
  get branch(): string | undefined {
    return /^refs\/heads\/(.+)/.exec(this.ref)?.[1];
  }
}
