// Changes to the JavaScript that is emitted.
import ts from "typescript";
import { LOOP_GUARD } from "../link.ts";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

const { factory } = ts;

function transformer(change: (node: ts.Node, parent: ts.Node) => ts.Node): Transformer {
  return (context) => {
    const visit = (parent: ts.Node): ts.Node =>
      ts.visitEachChild(parent, (node) => change(visit(node), parent), context);
    return (file) => visit(file) as ts.SourceFile;
  };
}

export const guardLoops: Transformer = transformer((node, parent) => {
  if (!ts.isIterationStatement(parent, false) || !ts.isStatement(node)) return node;
  const turn = factory.createCallExpression(factory.createIdentifier(LOOP_GUARD), undefined, []);
  return factory.createBlock([factory.createExpressionStatement(turn), node], true);
});

/** The harness shows a check and a failing call by `String(fn)`, which must give what the author wrote. */
export const keepSourceOfCalls: Transformer = transformer((node, parent) => {
  const written = ts.getParseTreeNode(node);
  if (!ts.isCallExpression(parent) || !ts.isArrowFunction(node) || node.parameters.length > 0 || !written) return node;
  const source = factory.createStringLiteral(written.getText());
  const toString = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, source);
  return factory.createCallExpression(factory.createIdentifier("Object.assign"), undefined, [
    node,
    factory.createObjectLiteralExpression([factory.createPropertyAssignment("toString", toString)]),
  ]);
});
