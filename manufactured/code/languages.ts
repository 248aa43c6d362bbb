/** Every language that functions can be exported to. */
import { c } from './c.js';
import { fortran } from './fortran.js';
import { freefem } from './freefem.js';
import { julia } from './julia.js';
import { latex } from './latex.js';
import { matlab } from './matlab.js';
import { moose } from './moose.js';
import { python } from './python.js';
import { ufl } from './ufl.js';

export const WRITERS = { python, c, fortran, julia, matlab, ufl, freefem, moose, latex };
export type LanguageName = keyof typeof WRITERS;
