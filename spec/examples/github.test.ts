import definitions from "@octokit/webhooks-examples";
import { Account, AccountType, Repository } from "../../docs/examples/github/common.js";
import { Issue, IssueLabeling, IssuesEvent } from "../../docs/examples/github/issues.js";
import {
  PullRequest,
  PullRequestEvent,
  PullRequestSynchronized,
} from "../../docs/examples/github/pull-request.js";
import { Commit, PushEvent } from "../../docs/examples/github/push.js";
import { engines, issuesOf } from "../support/engines.js";

type Payload = Record<string, unknown>;

function examplesOf(event: string): Payload[] {
  const definition = definitions.find(({ name }) => name === event);
  return definition?.examples as unknown as Payload[];
}

function exampleOf(event: string, action?: string): Payload {
  return examplesOf(event).find((payload) => payload.action === action) as Payload;
}

describe.each(engines)("GitHub's webhooks on the $name", ({ mapper }) => {
  describe.each([
    { event: "issues", type: IssuesEvent, parts: { issue: expect.any(Issue) } },
    {
      event: "pull_request",
      type: PullRequestEvent,
      parts: { pullRequest: expect.any(PullRequest) },
    },
    { event: "push", type: PushEvent, parts: {} },
  ])("$event", ({ event, type, parts }) => {
    test.each(examplesOf(event))("example %# becomes instances and loses nothing", (payload) => {
      const read = mapper.fromJSON(type, payload);
      expect(read).toBeInstanceOf(type);
      expect(read).toMatchObject(parts);
      expect(read.repository).toBeInstanceOf(Repository);
      expect(read.repository.owner).toBeInstanceOf(Account);
      expect(read.repository.createdAt.value).toBeInstanceOf(Date);
      expect(mapper.toJSON(read, type)).toEqual(payload);

      const text = mapper.stringify(mapper.parse(type, JSON.stringify(payload)));
      expect(JSON.parse(text)).toEqual(payload);
    });
  });

  test("the action picks the class", () => {
    const read = (action: string) => mapper.fromJSON(IssuesEvent, exampleOf("issues", action));
    expect(read("labeled").constructor).toBe(IssueLabeling);
    expect(read("unlabeled").constructor).toBe(IssueLabeling);
    expect(read("pinned").constructor).toBe(IssuesEvent);
    expect(read("labeled").issue.hasLabel("bug")).toBe(true);

    const synchronized = exampleOf("pull_request", "synchronize");
    expect(mapper.fromJSON(PullRequestEvent, synchronized)).toBeInstanceOf(PullRequestSynchronized);
  });

  test("a known action must bring its own keys", () => {
    const payload = { ...exampleOf("issues", "opened"), action: "labeled" };
    expect(issuesOf(mapper.tryFromJSON(IssuesEvent, payload))).toMatchObject([
      { path: ["label"], code: "missing_key" },
    ]);
  });

  test("epoch seconds and text give the same date", () => {
    const push = mapper.fromJSON(PushEvent, exampleOf("push"));
    const opened = mapper.fromJSON(IssuesEvent, exampleOf("issues", "opened"));
    expect(push.repository.createdAt.raw).toBe(1557933565);
    expect(opened.repository.createdAt.raw).toBe("2019-05-15T15:19:25Z");
    expect(push.repository.createdAt.value).toEqual(opened.repository.createdAt.value);
  });

  test("commits are instances", () => {
    const pushes = mapper.fromJSON([PushEvent], examplesOf("push"));
    const push = pushes.find(({ commits }) => commits.length > 0);
    expect(push?.commits[0]).toBeInstanceOf(Commit);
    expect(push?.branch).toBe("master");
  });

  test("an enum value that GitHub adds later reads as the fallback", () => {
    const account = mapper.fromJSON(Account, { id: 1, login: "ghost", type: "Mannequin" });
    expect(account.type).toBe(AccountType.Other);
  });

  test("an edit changes that key alone", () => {
    const payload = exampleOf("issues", "opened");
    const event = mapper.fromJSON(IssuesEvent, payload);
    event.issue.title = "Renamed";
    const issue = { ...(payload.issue as Payload), title: "Renamed" };
    expect(mapper.toJSON(event)).toEqual({ ...payload, issue });
  });
});
