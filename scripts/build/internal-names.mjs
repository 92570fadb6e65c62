import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { root } from '../project.mjs';

const isOurs = (symbol) => symbol?.declarations?.every((node) => !node.getSourceFile().isDeclarationFile);

const isMember = (node) =>
  ts.isTypeElement(node) || ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);

/** Members that pages use: those of the elements, unless marked internal, and those of a diagnostic. */
const isPublic = (member) =>
  member.parent.name?.text === 'Diagnostic' ||
  (!!member.parent.heritageClauses &&
    ts.isClassLike(member.parent) &&
    !/@internal/.test(member.getFullText()));

function namesInLit() {
  const entry = createRequire(import.meta.url).resolve('@lit/reactive-element');
  const folder = dirname(entry).replace(/[\\/]node$/, '');
  const code = ['reactive-element.js', 'css-tag.js'].map((file) => readFileSync(join(folder, file), 'utf8'));
  return code
    .join()
    .replace(/\/\*[^]*?\*\/|Error\(".*?"\)/g, '')
    .match(/\w+/g);
}

/**
 * The property names that the script may shorten: declared in `src/`, and nowhere used on the platform, on Lit,
 * in the public interface, or as a string. The minifier goes by name alone, so one such use rules a name out.
 */
export function findInternalNames() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([join(root, 'src/index.ts')], options);
  const checker = program.getTypeChecker();
  const declared = new Set();
  const kept = new Set(namesInLit());

  const keepUnlessOurs = (type, name) => {
    const types = type?.isUnion() ? type.types : [type];
    const symbols = types.flatMap(
      (member) => (member && checker.getApparentType(member).getProperty(name)) ?? [],
    );
    if (!symbols.length || !symbols.every(isOurs)) kept.add(name);
  };
  const keepAllOf = (node) => {
    for (const { name } of checker.getTypeAtLocation(node).getNonNullableType().getProperties())
      kept.add(name);
  };

  function visit(node) {
    if (isMember(node) && node.name) {
      (isPublic(node) ? kept : declared).add(node.name.getText());
    } else if (ts.isPropertyAccessExpression(node)) {
      keepUnlessOurs(checker.getTypeAtLocation(node.expression), node.name.text);
    } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
      keepUnlessOurs(checker.getTypeAtLocation(node.parent), (node.propertyName ?? node.name).getText());
    } else if (ts.isObjectLiteralElement(node) && node.name && ts.isObjectLiteralExpression(node.parent)) {
      const type = checker.getContextualType(node.parent) ?? checker.getTypeAtLocation(node.parent);
      keepUnlessOurs(type, node.name.text ?? '');
    } else if (ts.isElementAccessExpression(node)) {
      // An element looks itself up only by public names.
      if (node.expression.kind !== ts.SyntaxKind.ThisKeyword) keepAllOf(node.expression);
    } else if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
      kept.add(node.left.text);
    else if (ts.isCallExpression(node) && /^Object\.(keys|entries)$/.test(node.expression.getText())) {
      keepAllOf(node.arguments[0]);
    }
    ts.forEachChild(node, visit);
  }
  program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .forEach(visit);
  return [...declared].filter((name) => /^\w+$/.test(name) && !kept.has(name));
}
