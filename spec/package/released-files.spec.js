import { expect } from 'chai';
import { committedFilesOf } from '../released/committed-files.js';
import { frozenFilesOf } from '../released/frozen-files.js';
import { RELEASES } from '../released/releases.js';

describe('the frozen files', () => {
  for (const release of RELEASES) {
    it(`of ${release.version} are those of commit ${release.commit}, byte for byte`, () => {
      expect(frozenFilesOf(release)).to.eql(committedFilesOf(release));
    });
  }
});
