import { relative } from 'node:path';
import ts from 'typescript';
import * as classes from '../../packages/elements/src/classes.js';
import { mediaEvents } from '../../packages/elements/src/video/media-element.js';
import { elementsSource } from '../build/element-folders.js';
import { programOf } from './program.js';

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

export interface Manifest {
  schemaVersion: string;
  modules: { kind: 'javascript-module'; path: string; declarations: Element[]; exports: object[] }[];
}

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

function membersOf(symbol: ts.Symbol, checker: ts.TypeChecker): Member[] {
  const element = classes[symbol.name as 'CldImage'];
  // Reading this has Lit work out the attributes.
  void element.observedAttributes;
  const textOf = (type: ts.Type): { text: string } => ({
    text: checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).replace(/ \| (null|undefined)/g, ''),
  });

  return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).flatMap((member): Member[] => {
    const { name, valueDeclaration: node } = member;
    const ours = member.declarations?.every((place) => place.getSourceFile().fileName.startsWith(elementsSource));
    const hidden = node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
    const internal = member.getJsDocTags().some((tag) => tag.name === 'internal');
    if (!ours && element.elementProperties.has(name))
      return [{ kind: 'field', name, ...forwarded, type: textOf(checker.getTypeOfSymbol(member)) }];
    if (!node || !ours || hidden || internal || /^#|Callback$/.test(name)) return [];

    const description = oneLine(ts.displayPartsToString(member.getDocumentationComment(checker)));
    if (!description) throw new Error(`${symbol.name}.${name} is public and has no description.`);
    const type = checker.getTypeOfSymbol(member);
    const [call] = member.flags & ts.SymbolFlags.Method ? type.getCallSignatures() : [];
    if (call) {
      const parameters = call.parameters.map((parameter) => ({
        name: parameter.name,
        optional: checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration),
        type: textOf(checker.getTypeOfSymbol(parameter)),
      }));
      return [{ kind: 'method', name, description, parameters, return: { type: textOf(call.getReturnType()) } }];
    }
    const declared = element.elementProperties.get(name);
    const attribute = declared && (declared.attribute ?? name.toLowerCase());
    const readonly =
      !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) ||
      (!!(member.flags & ts.SymbolFlags.GetAccessor) && !(member.flags & ts.SymbolFlags.SetAccessor));
    return [
      {
        kind: 'field',
        name,
        description,
        type: textOf(type),
        ...(typeof attribute === 'string' && { attribute }),
        ...(readonly && { readonly }),
      },
    ];
  });
}

/**
 * Describes every element that `classes.ts` exports. The type checker follows mixins and gives types and comments, and
 * the classes themselves give their attributes, so the manifest cannot disagree with what runs.
 */
export function analyze(): Manifest {
  const entry = `${elementsSource}classes.ts`;
  const { checker, exportsOf } = programOf([entry]);

  const modules = exportsOf(entry).flatMap((alias): Manifest['modules'] => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    const valueOf = (tag: string): string =>
      ts.displayPartsToString(symbol.getJsDocTags().find(({ name }) => name === tag)?.text);
    const tagName = valueOf('tag');
    if (!tagName) return [];

    const source = relative(elementsSource, symbol.valueDeclaration?.getSourceFile().fileName ?? '');
    const folder = source.split(/[\\/]/)[0];
    const path = `dist/lib/elements/src/${folder}/index.js`;
    const members = membersOf(symbol, checker);
    const declaration = { name: symbol.name, module: path };
    const element: Element = {
      kind: 'class',
      customElement: true,
      name: symbol.name,
      tagName,
      docs: `docs/${folder}.md`,
      description: oneLine(ts.displayPartsToString(symbol.getDocumentationComment(checker))),
      members,
      attributes: members.flatMap(({ attribute, name, description, type }) =>
        attribute ? [{ name: attribute, fieldName: name, description, type }] : [],
      ),
      events: [
        ...tagsOf(symbol, 'fires'),
        ...(tagName === 'cld-video' ? mediaEvents : []).map((name) => ({
          name,
          ...forwarded,
          type: { text: 'Event' },
        })),
      ],
      slots: tagsOf(symbol, 'slot'),
      cssParts: tagsOf(symbol, 'csspart'),
      cssProperties: tagsOf(symbol, 'cssprop'),
      cssStates: tagsOf(symbol, 'cssstate'),
    };
    const exports = [
      { kind: 'js', name: symbol.name, declaration },
      { kind: 'custom-element-definition', name: tagName, declaration },
    ];
    return [{ kind: 'javascript-module', path, declarations: [element], exports }];
  });
  return { schemaVersion: '2.1.0', modules };
}
