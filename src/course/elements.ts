import type { Nodes } from "mdast";
import type { Body } from "./course.ts";
import { isOutput, placeOf, readOutput, readVersions, spanOf, type Context } from "./sample.ts";

export type Element = Extract<Nodes, { type: "mdxJsxFlowElement" | "mdxJsxTextElement" }>;

export const PAGE_COMPONENTS = ["Sample", "CourseMap"];
export const EXERCISE_COMPONENTS = ["Sample", "Rules", "Hint", "Walkthrough", "Workbench"];

/** Records a tag of ours in the body. Says whether its children have been dealt with too. */
export function readElement(
  node: Element,
  isTopLevel: boolean,
  components: readonly string[],
  body: Body,
  context: Context,
): boolean {
  const name = node.name ?? "";
  const complain = (message: string): true => (context.report(placeOf(node, context), message), true);
  const attributes = node.attributes.map((item) =>
    "name" in item && typeof (item.value ?? "") === "string" ? item.name : "{…}",
  );

  if (/^[a-z][\w-]*$/.test(name)) {
    return (
      attributes.includes("{…}") &&
      complain('Braces in a tag would be run as JavaScript. Write the value in quotes, as in id="top".')
    );
  }
  if (!components.includes(name)) {
    return complain(
      `<${name}> is not a component of this page. Use one of ${components.join(", ")}, or put code in backticks.`,
    );
  }
  const unknown = attributes.find((attribute) => name !== "Sample" || attribute !== "predict");
  if (unknown) complain(`<${name}> has no attribute "${unknown}". Remove it.`);
  if (node.type === "mdxJsxTextElement")
    return complain(`<${name}> is inside a paragraph. Put each of its tags on a line of its own.`);

  if (name === "Sample") {
    body.samples.push({
      ...spanOf(node),
      runs: true,
      predict: attributes.includes("predict"),
      versions: readVersions(node, context),
    });
    return true;
  }
  if (!isTopLevel) return complain(`<${name}> is inside something else. Move it out.`);
  if (name === "CourseMap") body.courseMaps.push(spanOf(node));
  if (name === "Hint") body.hints.push(spanOf(node));
  if (name === "Walkthrough") body.walkthroughs.push(spanOf(node));
  if (name === "Rules") {
    const list = node.children.find((child) => child.type === "list");
    if (!list?.ordered) complain("<Rules> has no numbered list. Write one rule for each number.");
    else body.rules.push(...list.children.map((item) => placeOf(item, context)));
  }
  if (name !== "Workbench") return false;

  const [output, ...others] = node.children;
  if (body.workbench) return complain("This exercise already has a <Workbench>. Remove one.");
  if (!output || !isOutput(output) || others.length > 0)
    return complain("<Workbench> holds one output fence, with what the demo prints. Put that in it, and nothing else.");
  body.workbench = { ...spanOf(node), output: readOutput(output, context) };
  return true;
}
