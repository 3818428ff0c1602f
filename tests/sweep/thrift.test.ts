import { OVER_THRIFT } from './actions/sql.js';
import { sweep } from './sweep.js';

sweep(OVER_THRIFT);
