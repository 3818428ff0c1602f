import { OVER_REST } from './actions/sql.js';
import { sweep } from './sweep.js';

sweep(OVER_REST);
