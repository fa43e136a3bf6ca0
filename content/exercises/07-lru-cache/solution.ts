export class LruCache {
  [key: string]: string | undefined;

  constructor(capacity: number) {
    if (!Number.isInteger(capacity) || capacity < 1) {
      throw new RangeError(`Bad capacity: ${capacity}`);
    }

    // TODO(add): Declare what holds the values and
    //   their order.
    const links = new Map<string, Link>();
    // Joins the two ends of the order into a ring.
    // The link after it is the least recent.
    const anchor = new Link("");
    const drop = (key: string): void => {
      links.get(key)?.leave();
      links.delete(key);
    };
    // END

    // A partial proxy: `in`, `delete`, Object.keys
    // and JSON.stringify do not see the entries.
    return new Proxy(this, {
      get(_, typed) {
        if (typeof typed === "symbol") return undefined;
        // TODO: Return the value, or undefined. A hit
        //   makes the key the most recent.
        const hit = links.get(normalise(typed));
        hit?.moveBefore(anchor);
        return hit?.text;
        // END
      },
      set(_, typed, value: string | undefined) {
        if (typeof typed === "symbol") return false;
        // TODO: Store the value, or remove on
        //   undefined. Evict a key if there are too
        //   many. Then return true.
        const key = normalise(typed);
        if (value === undefined) {
          drop(key);
          return true;
        }
        const link = links.get(key) ?? new Link(key);
        link.text = value;
        link.moveBefore(anchor);
        links.set(key, link);
        if (links.size > capacity) drop(anchor.next.key);
        return true;
        // END
      },
    });
  }
}

function normalise(typed: string): string {
  // TODO: Refuse a blank key. Return any other in
  //   the form that you store.
  const key = typed.trim();
  if (key === "") throw new TypeError("Blank key.");
  return key.toUpperCase();
  // END
}

// TODO(add): Add any helpers that you need.
// One entry in a ring. A new link is a ring of one.
class Link {
  readonly key: string;
  text = "";
  previous: Link = this;
  next: Link = this;

  constructor(key: string) {
    this.key = key;
  }

  leave(): void {
    this.previous.next = this.next;
    this.next.previous = this.previous;
  }

  moveBefore(other: Link): void {
    this.leave();
    this.previous = other.previous;
    this.next = other;
    other.previous.next = this;
    other.previous = this;
  }
}
// END
