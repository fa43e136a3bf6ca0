import type { CompileRequest } from "./protocol.ts";

export const answerFile = (extension: string): string => `solution.${extension}`;

/** An answer, alone or with the exercise's demo or checks. The build, the page and the grader all ask for this. */
export function answerRequest(
  extension: string,
  answer: string,
  part?: { name: "demo" | "checks"; text: string },
): CompileRequest {
  const files = [{ name: answerFile(extension), text: answer }];
  if (part) files.push({ name: `${part.name}.${extension}`, text: part.text });
  return { files, answer: true };
}
