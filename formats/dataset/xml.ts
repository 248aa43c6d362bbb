/** The XML of a VTK or XDMF file. No entity or schema is ever fetched. */
import { DOMParser, type Element } from '@xmldom/xmldom';
import { textOf } from '../text-file.js';

const MAX_TAGS = 500_000;

function checkTags(bytes: Buffer): void {
  for (let at = 0, count = 0; (at = bytes.indexOf('<', at) + 1); count++)
    if (count > MAX_TAGS) throw new Error(`it has more than ${MAX_TAGS} tags`);
}

/** The outermost element, which must have that `name`. */
export function rootOf(bytes: Buffer, file: string, name: string): Element {
  if (!bytes.length) throw new Error('it is empty');
  checkTags(bytes);
  const text = textOf(bytes, file).trimStart();
  if (!text.startsWith('<')) throw new Error(`it is not XML: it begins with ${JSON.stringify(text.slice(0, 30))}`);
  let fault: string | undefined;
  const onError = (level: string, message: string, { locator }: { locator?: { lineNumber: number } }): void => {
    if (level === 'warning') return;
    fault ??= `its XML is damaged or cut short at line ${locator?.lineNumber ?? 1}: ${message.slice(0, 100)}`;
    throw new Error(fault);
  };
  let root: Element;
  try {
    root = new DOMParser({ onError }).parseFromString(text, 'text/xml').documentElement!;
  } catch (error) {
    throw fault ? new Error(fault) : error;
  }
  if (root.tagName !== name) throw new Error(`it holds <${root.tagName}>, not <${name}>`);
  return root;
}

/** Those with one of the `names`, or all. */
export function childrenOf(parent: Element | undefined, ...names: string[]): Element[] {
  const elements = [...(parent?.childNodes ?? [])].filter((node): node is Element => node.nodeType === 1);
  return names.length ? elements.filter(({ tagName }) => names.includes(tagName)) : elements;
}

export function childOf(parent: Element, name: string): Element {
  const [child] = childrenOf(parent, name);
  if (!child) throw new Error(`<${parent.tagName}> has no <${name}>`);
  return child;
}

export function attributeOf(element: Element, name: string): string {
  const value = element.getAttribute(name);
  if (value === null) throw new Error(`<${element.tagName}> has no ${name}`);
  return value.trim();
}

/** Without that of its children, in which VTK keeps notes. */
export function ownText({ childNodes }: Element): string {
  return [...childNodes].map(({ nodeType, nodeValue }) => (nodeType === 3 || nodeType === 4 ? nodeValue : '')).join('');
}
