export interface QueueView {
  nameAt(place: number): string;
  placeOf(name: string): number;
}

export class ClinicQueue {
  readonly #names: string[] = [];

  join(name: string): void {
    this.#names.push(name);
  }

  nameAt(place: number): string {
    const name = this.#names[place];
    if (name !== undefined) return name;
    throw new RangeError(`Nobody is in place ${place}`);
  }

  placeOf(name: string): number {
    return this.#names.indexOf(name);
  }

  view(): QueueView {
    // TODO: Return an object of your class.
    return new QueueScreen(this);
    // END
  }
}

// TODO(add): Write a class that implements QueueView.
class QueueScreen implements QueueView {
  readonly #queue: ClinicQueue;

  constructor(queue: ClinicQueue) {
    this.#queue = queue;
  }

  nameAt(place: number): string {
    return this.#queue.nameAt(place);
  }

  placeOf(name: string): number {
    return this.#queue.placeOf(name);
  }
}
// END
