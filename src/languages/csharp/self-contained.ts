// Which programs may share a runtime. Each gets its own types and static fields there, but .NET's own are common to
// all. A compiled program spells out each name that it uses, followed by a zero. A false alarm costs only time.
import type { Program } from "../protocol.ts";

/** The namespaces and libraries below `System` whose objects keep to themselves, but for the names further down. */
const KNOWN = [
  "Collections[\\w.]*",
  "ComponentModel",
  "Console",
  "Diagnostics",
  "Globalization",
  "Linq",
  "Memory",
  "ObjectModel",
  "Private.CoreLib",
  "Reflection",
  "Runtime.CompilerServices",
  "Runtime.InteropServices",
  "Text",
  "Text.RegularExpressions",
  "Threading",
  // A member that implements an interface by name, such as System.IDisposable.Dispose.
  "I[A-Z][a-z][\\w.]+",
];

/** Each is matched at the end of a name. */
const RUNS_LATER =
  "Finalize|Timer|Thread|ThreadPool|Context|Progress`1|CancellationTokenSource|Async\\w*MethodBuilder(`1)?";
const SHARED_STATE =
  "AppDomain|GC|Debug|Mutex|IsEntered|Intern|IsInterned|RegisterProvider|set_CacheSize|set_\\w*Current\\w+|" +
  "ExitCode|SetEnvironmentVariable|(Set|get_)(In|Out|Error)|set_\\w+Encoding";
const REACHES_ANYTHING = "Assembly|BindingFlags|GetType|GetField|GCHandle|NativeMemory|AllocHGlobal";

const UNKNOWN = new RegExp(`System\\.(?!(${KNOWN.join("|")})\0)[\\w.]+\0`);
const TELLTALE = new RegExp(`(${RUNS_LATER}|${SHARED_STATE}|${REACHES_ANYTHING})\0`);

/** It leaves nothing behind in the runtime, and would not notice what another such program has done there. */
export const isSelfContained = (program: Program): boolean =>
  program.map(({ code }) => atob(code)).every((bytes) => !UNKNOWN.test(bytes) && !TELLTALE.test(bytes));
