import type { Scheme } from '../scheme.js';
import { parareal } from '../shared/parareal/parareal.js';
import { iteratedTrapezoid } from './iterated-trapezoid.js';
import { lowTemperatureSeries } from './low-temperature-series.js';
import { HE_AND_HE } from './model.js';
import { multiModelEuler } from './multi-model-euler.js';
import { sirk2 } from './sirk2.js';

export const cubicAlloySchemes: readonly Scheme[] = [
  iteratedTrapezoid,
  sirk2,
  multiModelEuler,
  lowTemperatureSeries,
  parareal({
    id: 'cubic-alloy/parareal',
    source: `${HE_AND_HE}, (5.2)`,
    coarse: multiModelEuler,
    fine: iteratedTrapezoid,
  }),
];
