import type { SourceFile } from "../language.ts";
import { positionOf } from "../position.ts";
import type { CompileRequest, Diagnostic, PositionRequest, Unit } from "../protocol.ts";
import { serveCompiler } from "../worker/serve-compiler.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { HOST, startDotnet } from "./dotnet.ts";
import { explainDiagnostic } from "./explain.ts";
import { withRareLibraries } from "./rare-libraries.ts";

interface Host {
  Compiler: {
    AddLibrary(image: Uint8Array | undefined, isHarness: boolean): void;
    StartProgram(): void;
    AddEarlierFile(surface: Uint8Array): void;
    Compile(assembly: string, text: string, prelude: string, withHarness: boolean): void;
  };
  Symbols: {
    Complete(assembly: string, text: string, prelude: string, position: number): string[];
    Hover(assembly: string, text: string, prelude: string, position: number): string | null;
  };
}

interface Compiled {
  diagnostics: Pick<Diagnostic, "code" | "severity" | "message" | "from" | "to">[];
  /** `surface` is the assembly without its method bodies and private members. */
  assembly?: { code: string; symbols: string; surface: string; namespaces: string[] };
}

// The console template's, less System.Net.Http.
const IMPLICIT_USINGS = ["", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks"];
// An answer may leave out `public`, as an editor's class template does.
const OPEN_TO_EXERCISE = ["demo", "checks"]
  .map((name) => `[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("${name}")]`)
  .join("");
const REMEMBERED_FILES = 64;
// Roslyn has few hot loops, so turning them into WebAssembly costs more time than it saves.
const NO_JIT = ["traces", "interp-entry", "jit-call"].map((part) => `--no-jiterpreter-${part}-enabled`);

const assemblyName = (file: SourceFile): string => file.name.replace(/\.cs$/, "");
// Given a path, Roslyn hashes the file on another thread and blocks on it. A directive names it without that.
const header = (file: SourceFile): string => `#line 1 "${file.name}"\n`;

function prelude({ answer }: CompileRequest, earlier: Compiled[]): string {
  const fromAnswer = answer ? (earlier[0]?.assembly?.namespaces ?? []) : [];
  const usings = [...IMPLICIT_USINGS.map((name) => `System${name}`), ...fromAnswer];
  const text = [...new Set(usings)].map((name) => `global using global::${name};`).join("");
  return answer && earlier.length === 0 ? text + OPEN_TO_EXERCISE : text;
}

serveCompiler(async (pack) => {
  let current: Compiled = { diagnostics: [] };
  const compiler = {
    diagnostic(code: string, isError: boolean, message: string, from: number, to: number): void {
      current.diagnostics.push({ code, severity: isError ? "error" : "warning", message, from, to });
    },
    assembly(image: Uint8Array, symbols: Uint8Array, surface: Uint8Array, namespaces: string[]): void {
      current.assembly = { code: toBase64(image), symbols: toBase64(symbols), surface: toBase64(surface), namespaces };
    },
  };
  const host = await startDotnet<Host>(pack, { imports: { compiler }, runtimeOptions: NO_JIT });
  const libraries = JSON.parse(new TextDecoder().decode(pack["libraries.json"])) as string[];
  for (const name of [...libraries, HOST]) host.Compiler.AddLibrary(pack[name], name === HOST);

  const surfaces = (earlier: Compiled[]): string[] => earlier.flatMap((file) => file.assembly?.surface ?? []);
  function reference(earlier: Compiled[]): void {
    host.Compiler.StartProgram();
    for (const surface of surfaces(earlier)) host.Compiler.AddEarlierFile(fromBase64(surface));
  }

  // Checks depend only on an answer's surface, so editing a method body does not recompile them.
  const remembered = new Map<string, Compiled>();
  function compileFile(request: CompileRequest, file: SourceFile, earlier: Compiled[]): Compiled {
    const withHarness = request.answer === true && earlier.length > 0;
    const job = [assemblyName(file), header(file) + file.text, prelude(request, earlier), withHarness] as const;
    const key = JSON.stringify([job, surfaces(earlier)]);
    current = remembered.get(key) ?? { diagnostics: [] };
    if (!remembered.delete(key)) {
      reference(earlier);
      host.Compiler.Compile(...job);
    }
    remembered.set(key, current);
    if (remembered.size > REMEMBERED_FILES) remembered.delete(remembered.keys().next().value ?? key);
    return current;
  }

  function atPosition(request: PositionRequest): [string, string, string, number] {
    const earlier: Compiled[] = [];
    for (const file of request.files.slice(0, -1)) earlier.push(compileFile(request, file, earlier));
    reference(earlier);
    const file = request.files.at(-1) ?? { name: "", text: "" };
    return [
      assemblyName(file),
      header(file) + file.text,
      prelude(request, earlier),
      header(file).length + request.position,
    ];
  }

  return {
    compile(request) {
      const [earlier, diagnostics, program]: [Compiled[], Diagnostic[], Unit[]] = [[], [], []];
      for (const file of request.files) {
        const compiled = compileFile(request, file, earlier);
        for (const found of compiled.diagnostics.toSorted((a, b) => a.from - b.from)) {
          const inFile = (offset: number): number => Math.max(0, offset - header(file).length);
          const [from, to] = [inFile(found.from), inFile(found.to)];
          diagnostics.push(explainDiagnostic({ ...found, from, to, file: file.name, ...positionOf(file.text, from) }));
        }
        if (!compiled.assembly || diagnostics.some(({ severity }) => severity === "error")) return { diagnostics };
        earlier.push(compiled);
        program.push({ name: file.name, code: compiled.assembly.code, symbols: compiled.assembly.symbols });
      }
      return { diagnostics, program: withRareLibraries(program, pack) };
    },
    complete: (request) =>
      host.Symbols.Complete(...atPosition(request)).map((entry) => {
        const [kind = "", label = ""] = entry.split(" ");
        return { label, kind: kind === "NamedType" ? "class" : kind.toLowerCase() };
      }),
    hover: (request) => host.Symbols.Hover(...atPosition(request)) ?? undefined,
  };
});
