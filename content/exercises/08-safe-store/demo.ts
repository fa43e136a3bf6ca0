import { SafeStore } from "./solution.ts";

// Writes the day first, and the time afterwards.
class SlowData {
  #text = "Mon 09:00";
  halfway = () => {};

  async get(_key: string): Promise<string | undefined> {
    return this.#text;
  }

  async set(_key: string, value: string): Promise<void> {
    this.#text = value.slice(0, 3) + this.#text.slice(3);
    this.halfway();
    await new Promise((done) => setTimeout(done, 10));
    this.#text = value;
  }

  async delete(): Promise<void> {}
}

const store = new SafeStore();
await store.set("  Café α/β!", "open ✅");
await show(" CAFÉ α/β! ");
await show("café α/β");

console.log("Changing Mon 09:00 to Fri 17:30.");

const bare = new SlowData();
await race("With no lock", bare, bare);

const guarded = new SlowData();
const safe = new SafeStore(undefined, guarded);
await race("With the lock", guarded, safe);

async function show(key: string): Promise<void> {
  const { found, value } = await store.tryGet(key);
  console.log(`[${key}] ${found ? value : "not found"}`);
}

// Starts a read in the middle of a write.
async function race(
  title: string,
  slow: SlowData,
  shared: SlowData | SafeStore,
): Promise<void> {
  let seen: Promise<string | undefined> | undefined;
  slow.halfway = () => {
    seen = shared.get("meeting");
  };
  await shared.set("meeting", "Fri 17:30");
  console.log(`${title}, a reader sees ${await seen}`);
}
