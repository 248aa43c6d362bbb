import type { Scheme } from '../scheme.js';

/** The schemes that any thread can find by their id. The registry fills it, and so need not be imported to ask. */
export const builtIn = new WeakSet<Scheme>();
