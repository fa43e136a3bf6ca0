// What every language's compiler and runner workers are asked, and what they answer.
import type { SourceFile } from "./language.ts";

export interface CompileRequest {
  /** Each file is a module or assembly that later files can use. The last one runs. */
  files: SourceFile[];
  /** The first file is an answer to an exercise, and any other is the exercise's demo or checks. */
  answer?: boolean;
}

export interface Diagnostic {
  file: string;
  code: string;
  severity: "error" | "warning";
  message: string;
  /** Offsets in the file's text. */
  from: number;
  to: number;
  /** Both count from 1. */
  line: number;
  column: number;
  /** What this error means when it arises in a demo or checks that use an answer. */
  mismatch?: string;
}

/** One compiled file, or a library that the runner lacks. Only the runner of its own language looks inside. */
export interface Unit {
  name: string;
  code: string;
  symbols?: string;
  imports?: { from: number; to: number; name: string }[];
}

export type Program = Unit[];

export interface CompileResult {
  diagnostics: Diagnostic[];
  /** Absent when there is an error. */
  program?: Program;
}

/** A place in the last file of the request. */
export interface PositionRequest extends CompileRequest {
  position: number;
}

export interface Completion {
  label: string;
  kind: string;
}

export interface CompilerService {
  compile(request: CompileRequest): CompileResult;
  complete(request: PositionRequest): Completion[];
  hover(request: PositionRequest): string | undefined;
}

export interface Thrown {
  kind: "exception" | "unwritten" | "stack-overflow" | "unsupported";
  type: string;
  message: string;
  /** Innermost first. */
  frames: { file: string; line: number }[];
}

export interface CheckResult {
  name: string;
  /** The check's own source. */
  code: string;
  status: "running" | "passed" | "failed" | "unwritten";
  call?: string | undefined;
  expected?: string | undefined;
  actual?: string | undefined;
  thrown?: Thrown | undefined;
}

export type Ending =
  | { kind: "finished" | "stopped" | "timeout" | "flood" | "stuck" | "nothing-to-run" }
  | { kind: "threw"; thrown: Thrown }
  | { kind: "crashed"; message: string };

export type RunnerEvent =
  { type: "print"; text: string } | { type: "check"; check: CheckResult } | { type: "end"; ending: Ending };

export interface RunResult {
  output: string;
  checks: CheckResult[];
  ending: Ending;
}

/** A worker's script (`worker.js`) and the files that it needs, by name. */
export type Pack = Record<string, Uint8Array<ArrayBuffer>>;

export type Role = "runner" | "compiler";

/** A browser's worker or Node's. */
export interface Thread {
  post(message: unknown, transfer?: ArrayBuffer[]): void;
  listen(onMessage: (message: never) => void, onCrash: (message: string) => void): void;
  end(): void;
}

/** Gives a worker that has booted. */
export type StartThread = () => Promise<Thread>;
