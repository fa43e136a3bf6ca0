// How course systems name the entries of a download.

export interface SystemName {
  system: "Canvas" | "Moodle" | "Blackboard" | "Brightspace";
  student: string;
  id: string;
  late?: boolean;
  /** What the student called the file. A folder of theirs has none, and nor has a file that the system wrote. */
  original?: string | undefined;
  /** The original without the number that Canvas adds to a name that it has seen before. */
  alias?: string | undefined;
  /** The time as it is written, which tells attempts apart even where it cannot be read. */
  attempt?: string;
  time?: number | undefined;
}

// With folders turned off, the folder's name and an underscore start the file's.
const MOODLE = /^(.+?)_(\d+)_assignsubmission_[a-z]+(?:_(.*))?$/s;
// The title may hold underscores, so the username is what follows the last one.
const BLACKBOARD = /^.+?_([^_]+)_attempt_(\d{4}(?:-\d\d){5})(?:_(.+)|\.txt)?$/s;
const BRIGHTSPACE = /^(\d+)-\d+ - (.+?) ?- ((?:(?!- ).)*?\b20\d\d\b.*?)(?: - (.+))?$/s;
// Canvas writes the name in lower case, and anon_ with a code for anonymous grading. A file has a number, which
// must be long enough not to be a day or a month. Typed text and links have none.
const CANVAS =
  /^(?:([^\p{Lu}\s.]+?)_(LATE_|late_)?([1-9]\d*)|(LATE_)?anon_([A-Za-z0-9]{5}))_(?:[1-9]\d{2,}_(.+)|(?:text|link)\.html)$/su;

/** A zip allows names so long that these patterns would take minutes. */
const LONGEST_NAME = 1000;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

export function parseName(name: string): SystemName | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  return moodle(name) ?? blackboard(name) ?? brightspace(name) ?? canvas(name);
}

function moodle(name: string): SystemName | undefined {
  const [, student, id, original] = MOODLE.exec(name) ?? [];
  return student && id ? { system: "Moodle", student, id, original: original || undefined } : undefined;
}

function blackboard(name: string): SystemName | undefined {
  const [, id, attempt, original] = BLACKBOARD.exec(name) ?? [];
  if (!id || !attempt) return undefined;
  const [year = 0, month = 0, ...rest] = attempt.split("-").map(Number);
  return { system: "Blackboard", student: id, id, original, attempt, time: Date.UTC(year, month - 1, ...rest) };
}

function brightspace(name: string): SystemName | undefined {
  const [, id, student, attempt, original] = BRIGHTSPACE.exec(name) ?? [];
  if (!id || !student || !attempt) return undefined;
  return { system: "Brightspace", student, id, original, attempt, time: readTime(attempt) };
}

/** "Mar 2, 2026 540 PM" or "02 March 2026 17_40". A month in another language may give no time. */
function readTime(text: string): number | undefined {
  const [, date = "", year, hours, minutes, half] =
    /^(.+?)(20\d\d),?\s+(\d\d?)[:_.]?(\d\d)(?:\s*([ap])\.?m\.?)?$/i.exec(text) ?? [];
  const month = MONTHS.indexOf(/\p{L}{3}/u.exec(date.toLowerCase())?.[0] ?? "");
  const day = /\d+/.exec(date)?.[0];
  if (month < 0 || !day) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  return Date.UTC(Number(year), month, Number(day), hour, Number(minutes));
}

function canvas(name: string): SystemName | undefined {
  const [, student = "anon", late, user, anonymousLate, code, original] = CANVAS.exec(name) ?? [];
  const id = user ?? code;
  if (!id) return undefined;
  const alias = original?.replace(/(?:-\d+)+(?=\.\w+$)/, "");
  return { system: "Canvas", student, id, late: Boolean(late ?? anonymousLate), original, alias };
}
