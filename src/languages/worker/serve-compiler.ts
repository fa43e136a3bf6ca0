import type { CompileRequest, CompilerService, Pack, PositionRequest, Rehearsal } from "../protocol.ts";
import { post, serve } from "./serve.ts";

export function serveCompiler(
  rehearsal: Rehearsal,
  start: (pack: Pack) => CompilerService | Promise<CompilerService>,
): void {
  serve<{ method: keyof CompilerService; request: PositionRequest }>(async (pack) => {
    const service = await start(pack);
    let nextStep: ReturnType<typeof setTimeout> | undefined;
    function rehearse([step, ...rest]: CompileRequest[]): void {
      if (step) nextStep = setTimeout(() => (service.compile(step), rehearse(rest)));
    }
    return ({ method, request }) => {
      clearTimeout(nextStep);
      try {
        post({ result: service[method](request) });
        if (request.rehearses) rehearse(rehearsal(request));
      } catch (error) {
        post({ failure: String(error) });
      }
    };
  });
}
