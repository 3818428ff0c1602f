import { REST } from './actions/rest.js';
import { sweep } from './sweep.js';

sweep(REST);
