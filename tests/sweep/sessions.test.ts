import { IN_SESSIONS } from './actions/sql.js';
import { sweep } from './sweep.js';

sweep(IN_SESSIONS);
