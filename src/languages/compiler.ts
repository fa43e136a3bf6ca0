import { COMPILE_SECONDS, SOURCE_BYTES } from "./limits.ts";
import type { CompileRequest, CompileResult, CompilerService, Completion } from "./protocol.ts";
import type { PositionRequest, StartThread, Thread } from "./protocol.ts";

/** The source could not be compiled at all, as opposed to having errors. */
export class CompilerFailure extends Error {}

/** Talks to one long-lived compiler worker, and replaces it if it dies. */
export class Compiler {
  readonly #start: StartThread;
  #thread: Thread | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(start: StartThread) {
    this.#start = start;
  }

  compile(request: CompileRequest): Promise<CompileResult> {
    return this.#ask("compile", request);
  }

  complete(request: PositionRequest): Promise<Completion[]> {
    return this.#ask("complete", request);
  }

  hover(request: PositionRequest): Promise<string | undefined> {
    return this.#ask("hover", request);
  }

  async close(): Promise<void> {
    await this.#queue;
    this.#discard();
  }

  #ask<T>(method: keyof CompilerService, request: CompileRequest): Promise<T> {
    const answer = this.#queue.then(() => this.#send<T>(method, request));
    this.#queue = answer.catch(() => undefined);
    return answer;
  }

  async #send<T>(method: keyof CompilerService, request: CompileRequest): Promise<T> {
    if (request.files.some((file) => new Blob([file.text]).size > SOURCE_BYTES)) {
      throw new CompilerFailure(`The code is longer than the limit of ${SOURCE_BYTES / 1000} kB. Shorten it.`);
    }
    const thread = (this.#thread ??= await this.#start());
    return new Promise((resolve, reject) => {
      const fail = (cause: string): void => {
        clearTimeout(deadline);
        this.#discard();
        const message = "The compiler gave up on this code. Look for very deep nesting, and simplify it.";
        reject(new CompilerFailure(message, { cause }));
      };
      const deadline = setTimeout(() => fail("timed out"), COMPILE_SECONDS * 1000);
      thread.listen((reply: { result: T } | { failure: string }) => {
        if ("failure" in reply) return fail(reply.failure);
        clearTimeout(deadline);
        resolve(reply.result);
      }, fail);
      thread.post({ method, request });
    });
  }

  #discard(): void {
    this.#thread?.end();
    this.#thread = undefined;
  }
}
