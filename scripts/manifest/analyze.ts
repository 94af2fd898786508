import { pathToFileURL } from 'node:url';
import type { ReactiveElement } from 'lit';
import ts from 'typescript';
import { componentsFolder, elementNames, elementsSource } from '../element-folders.js';
import { programOf, resolved, type Program } from './program.js';

export interface Documented {
  name: string;
  description: string;
  type?: { text: string };
  default?: string;
  /** Set on what the player passes on from its `<video>`. */
  inheritedFrom?: { name: string };
}

export interface Member extends Documented {
  kind: 'field' | 'method';
  attribute?: string;
  readonly?: boolean;
  parameters?: { name: string; optional: boolean; type: { text: string } }[];
  return?: { type: { text: string } };
}

/** An element, in the schema of the custom elements manifest. */
export interface Element extends Documented {
  kind: 'class';
  customElement: true;
  tagName: string;
  /** The page that holds its reference. */
  docs: string;
  members: Member[];
  attributes: (Documented & { fieldName: string })[];
  events: Documented[];
  slots: Documented[];
  cssParts: Documented[];
  cssProperties: Documented[];
  cssStates: Documented[];
}

interface Module {
  kind: 'javascript-module';
  path: string;
  declarations: Element[];
  exports: object[];
}

export interface Manifest {
  schemaVersion: string;
  modules: Module[];
}

export interface Analysis {
  manifest: Manifest;
  /** Each tag, with the folder that it is in. */
  tags: { tagName: string; entry: string; role?: string }[];
  program: Program;
}

/** An element's class as it runs. A player lists the events that it passes on from its `<video>`. */
type ElementClass = typeof ReactiveElement & { forwardedEvents?: readonly string[] };

const forwarded = { description: 'As on `<video>`.', inheritedFrom: { name: 'HTMLVideoElement' } };

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, ' ').trim();

/** Reads tags of the form `@tag {Type} [name=default] - Description`, of which all but the description is optional. */
function tagsOf(symbol: ts.Symbol, tag: string): Documented[] {
  return symbol
    .getJsDocTags()
    .filter(({ name }) => name === tag)
    .map(({ text }) => {
      const form = /^(?:\{(.+?)\} )?(?:\[(\S+?)=(.+?)\] |(\S+) )?- (.+)/.exec(oneLine(ts.displayPartsToString(text)));
      if (!form) throw new Error(`Cannot read a @${tag} of ${symbol.name}.`);
      const [, type, optional, fallback, name = optional ?? '', description = ''] = form;
      return { name, description, ...(type && { type: { text: type } }), ...(fallback && { default: fallback }) };
    });
}

const valueOf = (symbol: ts.Symbol, tag: string): string =>
  ts.displayPartsToString(symbol.getJsDocTags().find(({ name }) => name === tag)?.text);

const descriptionOf = (symbol: ts.Symbol, checker: ts.TypeChecker): string =>
  oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker)));

function typeOf(type: ts.Type, checker: ts.TypeChecker): { text: string } {
  const text = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  return { text: text.replace(/ \| (null|undefined)/g, '') };
}

function isPublic(member: ts.Symbol): boolean {
  const node = member.valueDeclaration;
  if (!node || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) return false;
  return !/^#|Callback$/.test(member.name) && !member.getJsDocTags().some(({ name }) => name === 'internal');
}

function isReadonly({ flags, valueDeclaration: node }: ts.Symbol): boolean {
  if (flags & ts.SymbolFlags.GetAccessor) return !(flags & ts.SymbolFlags.SetAccessor);
  return Boolean(node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
}

function signatureOf(call: ts.Signature, checker: ts.TypeChecker): Pick<Member, 'parameters' | 'return'> {
  const parameters = call.parameters.map((parameter) => ({
    name: parameter.name,
    optional: checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration),
    type: typeOf(checker.getTypeOfSymbol(parameter), checker),
  }));
  return { parameters, return: { type: typeOf(call.getReturnType(), checker) } };
}

function memberOf(member: ts.Symbol, element: ElementClass, checker: ts.TypeChecker): Member | undefined {
  const { name } = member;
  const type = checker.getTypeOfSymbol(member);
  const declared = element.elementProperties.get(name);
  const isOurs = member.declarations?.every((place) => place.getSourceFile().fileName.startsWith(elementsSource));
  if (!isOurs) return declared && { kind: 'field', name, ...forwarded, type: typeOf(type, checker) };
  if (!isPublic(member)) return undefined;

  const description = descriptionOf(member, checker);
  if (!description) throw new Error(`${element.name}.${name} is public and has no description.`);
  const [call] = member.flags & ts.SymbolFlags.Method ? type.getCallSignatures() : [];
  if (call) return { kind: 'method', name, description, ...signatureOf(call, checker) };
  const attribute = declared && (declared.attribute ?? name.toLowerCase());
  return {
    kind: 'field',
    name,
    description,
    type: typeOf(type, checker),
    ...(typeof attribute === 'string' && { attribute }),
    ...(isReadonly(member) && { readonly: true }),
  };
}

function moduleOf(entry: string, symbol: ts.Symbol, element: ElementClass, checker: ts.TypeChecker): Module {
  const tagName = valueOf(symbol, 'tag');
  const members = checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .flatMap((member) => memberOf(member, element, checker) ?? []);
  const passedOn = (element.forwardedEvents ?? []).map((name) => ({ name, ...forwarded, type: { text: 'Event' } }));
  const described: Element = {
    kind: 'class',
    customElement: true,
    name: symbol.name,
    tagName,
    docs: `docs/${entry}.md`,
    description: descriptionOf(symbol, checker),
    members,
    attributes: members.flatMap(({ attribute, name, description, type }) =>
      attribute ? [{ name: attribute, fieldName: name, description, type }] : [],
    ),
    events: [...tagsOf(symbol, 'fires'), ...passedOn],
    slots: tagsOf(symbol, 'slot'),
    cssParts: tagsOf(symbol, 'csspart'),
    cssProperties: tagsOf(symbol, 'cssprop'),
    cssStates: tagsOf(symbol, 'cssstate'),
  };
  const path = `dist/lib/elements/src/components/${entry}/index.js`;
  const declaration = { name: symbol.name, module: path };
  const exports = [
    { kind: 'js', name: symbol.name, declaration },
    { kind: 'custom-element-definition', name: tagName, declaration },
  ];
  return { kind: 'javascript-module', path, declarations: [described], exports };
}

/**
 * Describes every class with a `@tag` that an element's folder exports. The type checker follows mixins and gives types
 * and comments, and the classes themselves give their attributes, so the manifest cannot disagree with what runs.
 */
export async function analyze(): Promise<Analysis> {
  const fileOf = (entry: string): string => `${componentsFolder}${entry}/index.ts`;
  const program = programOf(elementNames.map(fileOf));
  const { checker, exportsOf } = program;
  const analysis: Analysis = { manifest: { schemaVersion: '2.1.0', modules: [] }, tags: [], program };

  for (const entry of elementNames) {
    const classes = (await import(pathToFileURL(fileOf(entry)).href)) as Record<string, ElementClass>;
    for (const symbol of exportsOf(fileOf(entry)).map((alias) => resolved(alias, checker))) {
      const tagName = valueOf(symbol, 'tag');
      const element = classes[symbol.name];
      if (!tagName || !element) continue;
      // Reading this has Lit work out the attributes.
      void element.observedAttributes;
      analysis.manifest.modules.push(moduleOf(entry, symbol, element, checker));
      analysis.tags.push({ tagName, entry, role: valueOf(symbol, 'role') });
    }
  }
  return analysis;
}
