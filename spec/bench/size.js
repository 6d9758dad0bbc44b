import { bundleOf } from '../support/bundle.js';
import { report } from './measure.js';

function sizeRow(names, entry, target) {
  const ratio = bundleOf(names, process.cwd(), entry).gzipped / 1024;
  return { work: `bundle of ${names.join(', ')}, gzipped`, ratio, target, unit: ' KB' };
}

report([
  sizeRow(['Field', 'getFields'], 'declared-fields', 10),
  sizeRow(['Field', 'DataClass', 'fromPlain'], 'declared-fields/strict', 40),
]);
