import type { CompilerService, Pack, PositionRequest } from "../protocol.ts";
import { post, serve } from "./serve.ts";

export function serveCompiler(start: (pack: Pack) => CompilerService | Promise<CompilerService>): void {
  serve<{ method: keyof CompilerService; request: PositionRequest }>(async (pack) => {
    const service = await start(pack);
    return ({ method, request }) => {
      try {
        post({ result: service[method](request) });
      } catch (error) {
        post({ failure: String(error) });
      }
    };
  });
}
