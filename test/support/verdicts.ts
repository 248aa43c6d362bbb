import { check as diagnosing } from '../../harness/execution/in-thread.js';

/** For tests of verdicts alone. A diagnosis changes none, and takes as many runs again. */
export const check = (subject, options = {}) => diagnosing(subject, { diagnose: false, ...options });
