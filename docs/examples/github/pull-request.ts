import { EnumLike, ObjectLike, Prop, t } from "classlike";
import { Account, GitHubObject, Repository, WebhookEvent } from "./common.js";
import { Label, Topic } from "./topic.js";

export enum MergeState {
  Clean = "clean",
  Dirty = "dirty",
  Blocked = "blocked",
  Unknown = "unknown",
}

export class Branch extends GitHubObject {
  @Prop() ref!: string;
  @Prop() sha!: string;
  /** Null once a fork is deleted. */
  @Prop("repo", t.nullable(Repository)) repository!: Repository | null;
}

export class PullRequest extends Topic {
  @Prop() head!: Branch;
  @Prop() base!: Branch;
  @Prop("draft") isDraft!: boolean;
  @Prop("merged", t.nullable(Boolean)) isMerged!: boolean | null;
  @Prop() @EnumLike(MergeState, { fallback: MergeState.Unknown }) mergeableState!: MergeState;
  @Prop() changedFiles!: number;
}

/** The `pull_request` webhook. An action with no class of its own is read as this one. */
@ObjectLike({
  variants: () =>
    t.tagged(
      {
        opened: PullRequestOpened,
        closed: PullRequestClosed,
        synchronize: PullRequestSynchronized,
        labeled: PullRequestLabeling,
        unlabeled: PullRequestLabeling,
        review_requested: ReviewRequest,
        review_request_removed: ReviewRequest,
      },
      { tag: "action", fallback: PullRequestEvent },
    ),
})
export class PullRequestEvent extends WebhookEvent {
  @Prop() action!: string;
  @Prop() pullRequest!: PullRequest;
}

export class PullRequestOpened extends PullRequestEvent {
  declare action: "opened";
}

export class PullRequestClosed extends PullRequestEvent {
  declare action: "closed";
}

export class PullRequestSynchronized extends PullRequestEvent {
  declare action: "synchronize";
  @Prop() before!: string;
  @Prop() after!: string;
}

export class PullRequestLabeling extends PullRequestEvent {
  declare action: "labeled" | "unlabeled";
  @Prop() label!: Label;
}

export class ReviewRequest extends PullRequestEvent {
  declare action: "review_requested" | "review_request_removed";
  /** Absent when a team is asked. */
  @Prop("requested_reviewer", Account, { optional: true }) reviewer?: Account;
}
