import { StreamLanguage } from "@codemirror/language";
import { csharp } from "@codemirror/legacy-modes/mode/clike";

const NEWER_KEYWORDS = /^(and|extension|field|init|nameof|not|or|record|required|when|where|with)$/;
const BUILT_IN_TYPE = /^[a-z]/;

/** CodeMirror's C# mode, brought closer to the colours that the page had before the editor opened. */
export const csharpMode = StreamLanguage.define({
  ...csharp,
  token(stream, state) {
    const style = csharp.token(stream, state);
    const [word, before, after] = [
      stream.current(),
      stream.string.slice(0, stream.start),
      stream.string.slice(stream.pos),
    ];
    if (style === "type" && BUILT_IN_TYPE.test(word)) return "keyword";
    if (style !== "variable" && style !== "def") return style;
    if (NEWER_KEYWORDS.test(word) && !before.endsWith(".")) return "keyword";
    const isType = /\b(new|class|record|struct|interface|enum) $/.test(before) || /^(\??(\[\])? \w|<|\??>)/.test(after);
    return isType && /^[A-Z]/.test(word) ? "type" : style;
  },
});
