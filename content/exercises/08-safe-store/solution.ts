export interface ReadWriteLock {
  // Each waits until you hold the lock, then gives
  // you a function that releases it.
  read(): Promise<() => void>;
  write(): Promise<() => void>;
}

export interface Backend {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<void>;
  delete(key: string): Promise<void>;
}

export class SafeStore {
  // A name that starts with # is private.
  readonly #gate: ReadWriteLock;
  readonly #data: Backend;

  constructor(
    gate: ReadWriteLock = new QueueLock(),
    data: Backend = new MemoryBackend(),
  ) {
    this.#gate = gate;
    this.#data = data;
  }

  async get(key: string): Promise<string | undefined> {
    // TODO: Under the read lock, return the value,
    //   or undefined.
    const name = trimmed(key);
    const release = await this.#gate.read();
    try {
      return await this.#data.get(name);
    } finally {
      release();
    }
    // END
  }

  async set(
    key: string,
    value: string | undefined,
  ): Promise<void> {
    // TODO: Under the write lock, store the value,
    //   or remove on undefined.
    const name = trimmed(key);
    const release = await this.#gate.write();
    try {
      if (value === undefined) {
        await this.#data.delete(name);
      } else {
        await this.#data.set(name, value);
      }
    } finally {
      release();
    }
    // END
  }

  async tryGet(
    key: string,
  ): Promise<{ found: boolean; value: string }> {
    // TODO: Say whether the key is there, and give
    //   its value, or "".
    const stored = await this.get(key);
    const found = stored !== undefined;
    return { found, value: stored ?? "" };
    // END
  }
}

function trimmed(key: string): string {
  // TODO: Refuse a blank key. Trim any other.
  const name = key.trim();
  if (name === "") throw new TypeError("Blank key.");
  return name;
  // END
}

// The defaults. You do not need to change them.

// A reader waits for the writers that asked before
// it. A writer waits for everyone who asked before it.
class QueueLock implements ReadWriteLock {
  #writersDone = Promise.resolve();
  #allDone = Promise.resolve();

  read(): Promise<() => void> {
    const done = Promise.withResolvers<void>();
    const turn = this.#writersDone;
    this.#allDone = this.#allDone.then(
      () => done.promise,
    );
    return turn.then(() => done.resolve);
  }

  write(): Promise<() => void> {
    const done = Promise.withResolvers<void>();
    const turn = this.#allDone;
    this.#allDone = this.#writersDone = done.promise;
    return turn.then(() => done.resolve);
  }
}

class MemoryBackend implements Backend {
  readonly #values = new Map<string, string>();

  async get(key: string): Promise<string | undefined> {
    return this.#values.get(key.toUpperCase());
  }

  async set(key: string, value: string): Promise<void> {
    this.#values.set(key.toUpperCase(), value);
  }

  async delete(key: string): Promise<void> {
    this.#values.delete(key.toUpperCase());
  }
}
