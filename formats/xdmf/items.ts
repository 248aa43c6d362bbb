/** The parts of an XDMF element, which may be included from elsewhere in the file, and the numbers of a <DataItem>. */
import { dirname, resolve } from 'node:path';
import type { Element } from '@xmldom/xmldom';
import xpath from 'xpath';
import { countOf } from '../../numerics/domain.js';
import { checkLength, type Numbers } from '../dataset/dataset.js';
import { fromText } from '../dataset/numbers.js';
import { attributeOf, childrenOf, ownText } from '../dataset/xml.js';
import { readHdf5 } from './hdf5.js';

function selected(path: string, from: Element): Element[] {
  let found: unknown;
  try {
    found = xpath.select(path, from as unknown as Node);
  } catch {
    throw new Error(`it refers to ${path}, which is no XPath`);
  }
  const elements = (Array.isArray(found) ? (found as Element[]) : []).filter(({ nodeType }) => nodeType === 1);
  if (!elements.length) throw new Error(`it refers to ${path}, which it does not have`);
  return elements;
}

/** What an element stands for: itself, or those that it includes or refers to. */
function meant(element: Element): Element[] {
  const reference = element.getAttribute('Reference');
  if (reference) return selected(reference === 'XML' ? ownText(element).trim() : reference, element);
  if (element.localName !== 'include') return [element];
  const path = /^xpointer\((.*)\)$/s.exec(element.getAttribute('xpointer') ?? '')?.[1];
  if (!path || element.getAttribute('href')) throw new Error('it may include only parts of itself, by xpointer(...)');
  return selected(path, element);
}

export const partsOf = (parent: Element, name: string): Element[] =>
  childrenOf(parent)
    .filter(({ localName }) => localName === name || localName === 'include')
    .flatMap(meant)
    .filter(({ tagName }) => tagName === name);

export function partOf(parent: Element, name: string): Element {
  const [part] = partsOf(parent, name);
  if (!part) throw new Error(`<${parent.tagName}> has no <${name}>`);
  return part;
}

/** The first of these attributes that it has, in lower case: the format ignores the case of its words. */
export const wordOf = (element: Element, ...names: string[]): string | undefined =>
  names
    .map((name) => element.getAttribute(name)?.trim())
    .find(Boolean)
    ?.toLowerCase();

export const dimensionsOf = (element: Element): number[] => attributeOf(element, 'Dimensions').split(/\s+/).map(Number);

/** `path` is that of the XDMF file. */
export async function numbersOf(item: Element, path: string, what: string): Promise<Numbers> {
  const [kind, format] = [wordOf(item, 'ItemType') ?? 'uniform', wordOf(item, 'Format') ?? 'xml'];
  if (kind !== 'uniform') throw new Error(`${what} is a ${kind}; only whole arrays are read`);
  const count = countOf(dimensionsOf(item));
  if (format === 'xml') return fromText(ownText(item), count, what, wordOf(item, 'Precision') === '4');
  if (format !== 'hdf') throw new Error(`${what} has the format ${format}; only HDF and XML are read`);
  const [, file, name] = /^(.+):([^:]+)$/s.exec(ownText(item).trim()) ?? [];
  if (!file) throw new Error(`${what} should name its data as FILE:/DATASET`);
  const numbers = await readHdf5(resolve(dirname(path), file), name);
  checkLength(numbers.values, count, what);
  return numbers;
}
