// A made-up page of short posts, mostly in Japanese, with escapes, emoji, and keys that the model
// does not want.
import * as is from "./declare.mjs";
import { declaredModel } from "./model.mjs";
import { payload } from "./payload.mjs";
import { seeded } from "./random.mjs";

const POST_COUNT = 200;
const LANGUAGES = ["ja", "en", "zh", "und"];

const id = is.string({ pattern: /^\d+$/ });
const count = is.integer({ min: 0 });
const indices = is.tuple(count, count);

const User = is.object("User", {
  id_str: id,
  name: is.string({ minLength: 1, maxLength: 50 }),
  screen_name: is.string({ pattern: /^\w{1,15}$/ }),
  location: is.string(),
  description: is.string(),
  url: is.nullable(is.string()),
  followers_count: count,
  friends_count: count,
  created_at: is.isoDate,
  verified: is.boolean,
  profile_image_url: is.string(),
});

const Entities = is.object("Entities", {
  hashtags: is.array(is.object("Hashtag", { text: is.string(), indices })),
  urls: is.array(is.object("Link", { url: is.string(), expanded_url: is.string(), indices })),
  user_mentions: is.array(is.object("Mention", { id_str: id, name: is.string(), indices })),
});

const postFields = {
  created_at: is.isoDate,
  id_str: id,
  text: is.string({ minLength: 1, maxLength: 1000 }),
  source: is.string(),
  in_reply_to_status_id_str: is.nullable(id),
  user: User,
  retweet_count: count,
  favorite_count: count,
  entities: Entities,
  lang: is.oneOf(LANGUAGES),
};

const Post = is.object("Post", {
  ...postFields,
  retweeted_status: is.optional(is.object("OriginalPost", postFields)),
});

const SearchResult = is.object("SearchResult", {
  statuses: is.array(Post),
  search_metadata: is.object("Search", { completed_in: is.number(), query: is.string(), count }),
});

const WHEN = ["今朝は", "昨日の夜、", "週末に", "仕事の帰りに", "久しぶりに", "雨が止んだので"];
const WHERE = ["駅前の喫茶店で", "近所の公園で", "京都の古本屋で", "海の見える図書館で"];
const WHAT = [
  "友達とカレーを食べました",
  "新しいカメラを試してみた",
  "ずっと探していた漫画を見つけた",
  "猫の写真をたくさん撮りました",
  "「銀河鉄道の夜」を読み返しています",
];
const ENDINGS = ["。", "。", "。", "！", "！！", "…", "。\n", "。\n\n", "（笑）", "😊", "🎉✨"];
const TOPICS = ["読書", "写真好き", "今日のごはん", "散歩", "ねこ"];

function makePosts() {
  const { below, between, characters, digits, hex, instantIn, percent, pick, times } = seeded(81);
  const sentence = () => pick(WHEN) + pick(WHERE) + pick(WHAT) + pick(ENDINGS);
  const prose = (min, max) => times(between(min, max), sentence).join("");
  const name = () => pick(["さくら", "山田 花子", "ゆうき＠旅行中", "蓮", "みかん🍊", "Kenji"]);
  const link = () => `https://t.example/${hex(10)}`;
  const span = (start = below(120)) => [start, start + between(3, 22)];
  const date = (year) => new Date(instantIn(year)).toISOString();
  // As such APIs do, an id comes both as text and as a number too large to be exact.
  const ids = (length, text = digits(length)) => ({ id: Number(text), id_str: text });

  const user = () => ({
    ...ids(10),
    name: name(),
    screen_name: characters("abcdefghijklmnopqrstuvwxyz_0123", between(5, 15)),
    location: pick(["東京都", "大阪府 堺市", "北海道", "福岡", ""]),
    description: prose(3, 7),
    url: percent(30) ? link() : null,
    protected: false,
    followers_count: below(20_000),
    friends_count: below(2000),
    created_at: date(2019),
    time_zone: percent(50) ? "Tokyo" : null,
    verified: percent(5),
    profile_colors: { background: hex(6), link: hex(6) },
    profile_image_url: `https://images.example.com/profiles/${digits(12)}.jpeg`,
  });
  const post = () => ({
    metadata: { result_type: "recent", iso_language_code: "ja" },
    created_at: date(2024),
    ...ids(18),
    text: prose(4, 12),
    source: `<a href="https://example.com/${pick(["phone", "web"])}" rel="nofollow">アプリ</a>`,
    truncated: false,
    in_reply_to_status_id_str: percent(15) ? digits(18) : null,
    user: user(),
    geo: null,
    retweet_count: below(500),
    favorite_count: below(3000),
    entities: {
      hashtags: times(below(3), () => ({ text: pick(TOPICS), indices: span() })),
      symbols: [],
      urls: times(below(2), () => ({ url: link(), expanded_url: link(), indices: span() })),
      user_mentions: times(below(2), () => ({ ...ids(10), name: name(), indices: span() })),
    },
    lang: percent(95) ? "ja" : pick(LANGUAGES),
  });

  return times(POST_COUNT, () => ({ ...post(), ...(percent(40) && { retweeted_status: post() }) }));
}

export function tweets() {
  const search = { completed_in: 0.087, query: "週末", refresh_url: "?page=1", count: POST_COUNT };
  const page = { statuses: makePosts(), search_metadata: search };
  return payload("tweets", page, declaredModel(SearchResult));
}
