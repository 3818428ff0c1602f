import { SERVICES } from './actions/services.js';
import { sweep } from './sweep.js';

sweep(SERVICES);
