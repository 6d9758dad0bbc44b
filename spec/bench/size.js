import { bundleOf } from '../support/bundle.js';
import { report } from './measure.js';

const ratio = bundleOf(['Field', 'getFields'], process.cwd()).gzipped / 1024;
report([{ work: 'bundle of Field and getFields, gzipped', ratio, target: 10, unit: ' KB' }]);
