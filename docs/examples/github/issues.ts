import { ObjectLike, Prop, t } from "classlike";
import { Account, WebhookEvent } from "./common.js";
import { Label, Milestone, Topic } from "./topic.js";

export class Issue extends Topic {
  @Prop("comments") commentCount!: number;
}

/** The `issues` webhook. An action with no class of its own is read as this one. */
@ObjectLike({
  variants: () =>
    t.tagged(
      {
        opened: IssueOpened,
        edited: IssueEdited,
        assigned: IssueAssignment,
        unassigned: IssueAssignment,
        labeled: IssueLabeling,
        unlabeled: IssueLabeling,
        milestoned: IssuePlanning,
        demilestoned: IssuePlanning,
      },
      { tag: "action", fallback: IssuesEvent },
    ),
})
export class IssuesEvent extends WebhookEvent {
  @Prop() action!: string;
  @Prop() issue!: Issue;
}

export class IssueOpened extends IssuesEvent {
  declare action: "opened";
}

export class IssueEdited extends IssuesEvent {
  declare action: "edited";
  @Prop("formerTitle", String, { path: ["changes", "title", "from"], optional: true })
  formerTitle?: string;
}

export class IssueAssignment extends IssuesEvent {
  declare action: "assigned" | "unassigned";
  @Prop() assignee!: Account;
}

export class IssueLabeling extends IssuesEvent {
  declare action: "labeled" | "unlabeled";
  @Prop() label!: Label;
}

export class IssuePlanning extends IssuesEvent {
  declare action: "milestoned" | "demilestoned";
  @Prop() milestone!: Milestone;
}
