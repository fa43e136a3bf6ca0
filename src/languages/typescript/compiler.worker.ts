import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import stripTypes from "ts-blank-space";
import ts from "typescript";
import type { SourceFile } from "../language.ts";
import { positionOf } from "../position.ts";
import type { CompileRequest, Diagnostic, Unit } from "../protocol.ts";
import { serveCompiler } from "../worker/serve-compiler.ts";
import { causesAmong, explainMismatch, withAdvice } from "./explain.ts";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
  allowImportingTsExtensions: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2024,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2024.d.ts"],
  types: [],
};

// A comment must not turn an answer with type errors into a solved one. The length stays the same.
const withoutSuppressions = (text: string): string =>
  text.replace(/(\/[/*][/*\s]*)@(?=ts-(nocheck|ignore|expect-error))/gi, "$1 ");

/** Types become spaces, so a line in a stack trace is the same line in the source. */
function toUnit({ name, text }: SourceFile): Unit {
  const code = stripTypes(text);
  const imports = ts.preProcessFile(code).importedFiles.map(({ fileName, pos }) => ({
    from: pos + 1,
    to: pos + 1 + fileName.length,
    name: fileName.replace(/^\.\//, ""),
  }));
  return { name, code, imports };
}

function toDiagnostic(file: SourceFile, code: number, message: string, from: number, to: number): Diagnostic {
  const mismatch = explainMismatch(code, message);
  const found = {
    file: file.name,
    code: `TS${code}`,
    message: withAdvice(code, message),
    from,
    to,
    ...positionOf(file.text, from),
  };
  return { ...found, severity: "error", ...(mismatch && { mismatch }) };
}

serveCompiler((pack) => {
  const read = (name: string): string => new TextDecoder().decode(pack[name]);
  const declarations = Object.keys(pack).filter((name) => name.endsWith(".d.ts"));
  const system = createSystem(new Map(declarations.map((name) => [`/${name}`, read(name)])));
  const environment = createVirtualTypeScriptEnvironment(system, ["/globals.d.ts"], ts, OPTIONS);
  const service = environment.languageService;
  const harness: SourceFile = { name: "harness.ts", text: read("harness.ts") };
  let open = new Map<string, string>();

  /** Makes the file system hold this request's files and no others. */
  function load({ files, answer }: CompileRequest): SourceFile[] {
    const all = answer && files[1]?.name === "checks.ts" ? files.toSpliced(1, 0, harness) : files;
    // The file system takes an empty file for a missing one, hence the line end.
    const wanted = new Map(
      all.map(({ name, text }, index) => [`/${name}`, `${answer && index === 0 ? withoutSuppressions(text) : text}\n`]),
    );
    for (const path of open.keys()) if (!wanted.has(path)) environment.deleteFile(path);
    for (const [path, text] of wanted) if (open.get(path) !== text) environment.createFile(path, text);
    open = wanted;
    return all;
  }

  function diagnose(file: SourceFile): Diagnostic[] {
    const syntax = service.getSyntacticDiagnostics(`/${file.name}`);
    return (syntax.length > 0 ? syntax : service.getSemanticDiagnostics(`/${file.name}`)).map((found) => {
      const from = Math.min(found.start ?? 0, file.text.length);
      const to = Math.min(from + (found.length ?? 0), file.text.length);
      return toDiagnostic(file, found.code, ts.flattenDiagnosticMessageText(found.messageText, "\n"), from, to);
    });
  }

  const lastPath = (request: CompileRequest): string => `/${load(request).at(-1)?.name}`;

  return {
    compile(request) {
      const program: Unit[] = [];
      for (const file of load(request)) {
        const diagnostics = file === harness ? [] : diagnose(file);
        if (diagnostics.length > 0) return { diagnostics: request.answer ? causesAmong(diagnostics) : diagnostics };
        const unit = toUnit(file);
        const stray = unit.imports?.find(({ name }) => !program.some((earlier) => earlier.name === name));
        if (stray) {
          const message = `Cannot find module '${stray.name}'. Only an earlier file can be imported, by its name with '.ts'.`;
          return { diagnostics: [toDiagnostic(file, 2307, message, stray.from, stray.to)] };
        }
        program.push(unit);
      }
      return { diagnostics: [], program };
    },
    complete: (request) =>
      (service.getCompletionsAtPosition(lastPath(request), request.position, {})?.entries ?? [])
        .filter(({ kind }) => kind !== ts.ScriptElementKind.warning && kind !== ts.ScriptElementKind.string)
        .map(({ name, kind }) => ({ label: name, kind })),
    hover(request) {
      const info = service.getQuickInfoAtPosition(lastPath(request), request.position);
      return info && [info.displayParts, info.documentation].map(ts.displayPartsToString).join("\n\n").trim();
    },
  };
});
