import { InputError } from '../../numerics/input-error.js';

/** Says, as a clause, why no experiment could be designed, and what the case should give. */
export class NoDesign extends InputError {}
